import type { Dataset } from '../dataset/dataset.ts';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import type { Fact } from '../model/facts.ts';
import { type Clock, doubling, systemClock } from '../runtime/clock.ts';
import type { ReadOptions } from '../sources/files/options.ts';
import { EventReader } from '../sources/live/events.ts';
import { sourceNamed } from '../sources/live/index.ts';
import type { Completer, Source } from '../sources/live/source.ts';
import { type Batch, Batcher } from './batcher.ts';
import { overConnections } from './connections.ts';
import { withHidesFirst } from './hides-first.ts';
import { filterFacts } from './post-filter.ts';
import { RawFiles } from './raw-files.ts';
import type { StreamSettings, StreamStatus } from './schemas.ts';
import type { Sink } from './sink.ts';
import { StreamLog } from './stream-log.ts';

const RAW_NAMES = 'Raw files hold every name and id';
const SHOWN_SKIPS = 20;
const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 10_000;

export interface CollectorContext {
  read?: ReadOptions;
  clock?: Clock;
  onNotice?(message: string): void;
}

/** Runs one source into a sink. */
export class Collector {
  /** Of this run. */
  readonly totals = { posts: 0, skipped: 0 };
  private readonly source: Source;
  private readonly settings: StreamSettings;
  private readonly context: CollectorContext & { clock: Clock };
  private readonly raw?: RawFiles;
  private readonly completer?: Completer;
  private log: StreamLog;
  private stored: { posts: number; lastBatchAt?: string } = { posts: 0 };
  private lastSaved = '';
  private isStopSaved = false;
  private waitingFor?: string;

  /** Throws at once when the source cannot work with these settings. */
  constructor(named: string, settings: StreamSettings, context: CollectorContext = {}) {
    if (settings.raw && context.read?.pseudonymize)
      throw new SwaygraphError('usage', `${RAW_NAMES}, so --raw does not go with --pseudonymize.`);
    this.source = sourceNamed(named, settings);
    this.settings = settings;
    this.context = { clock: systemClock, ...context };
    this.raw = settings.raw ? new RawFiles(settings.raw, settings, this.context.clock) : undefined;
    this.completer = this.source.completer?.(this.context);
    this.log = new StreamLog(this.source.name, undefined, this.context.clock);
  }

  get status(): StreamStatus {
    const status = this.log.status(this.stored);
    if (this.waitingFor) return { ...status, state: 'waiting', problem: this.waitingFor };
    // Whoever sees it stopped may take the counts as final, so that waits for the last batch.
    return status.state === 'stopped' && !this.isStopSaved ? { ...status, state: 'live' } : status;
  }

  /** Before `run`. It makes the study pseudonymous if that was asked for, so that every other writer obeys too. */
  async prepare(dataset: Dataset): Promise<void> {
    if (this.raw && (await dataset.isPseudonymous()))
      throw new SwaygraphError('usage', `${RAW_NAMES}, so --raw does not go with a pseudonymous study.`);
    await dataset.checkWritable({ pseudonymize: this.context.read?.pseudonymize });
  }

  /** Until the source ends or the signal aborts. All that was received by then is stored before it returns. */
  async run(sink: Sink, signal: AbortSignal, onBatch?: () => void): Promise<void> {
    const { source, settings, context } = this;
    const saved = (await sink.streams()).find((stream) => stream.source === source.name);
    this.log = new StreamLog(source.name, saved, context.clock);
    this.stored = { posts: saved?.posts ?? 0, lastBatchAt: saved?.lastBatchAt };

    const failed = new AbortController();
    const batcher = new Batcher((batch) =>
      this.store(batch, sink, signal, onBatch).catch((error) => {
        failed.abort();
        throw error;
      }),
    );
    const timer = setInterval(
      () => batcher.isWriting || batcher.flush().catch(() => {}),
      settings.batchSeconds * 1000,
    );
    const events = new EventReader(context.read ?? {}, (cause) => this.skip(cause));
    const around = { ...context, signal: AbortSignal.any([signal, failed.signal]) };
    try {
      if (source.isPaid) await batcher.flush();
      for await (const arrival of overConnections(source, this.log, events, around)) {
        this.log.noteEvent(arrival.cursor);
        await batcher.add(settings.raw ? arrival : { facts: arrival.facts }, context.clock.nowMs());
      }
      this.log.stopped(undefined, !source.backoffMs);
    } catch (error) {
      this.log.stopped(signal.aborted ? undefined : messageOf(error), false);
      if (!signal.aborted) throw error;
    } finally {
      clearInterval(timer);
      await batcher.flush();
    }
  }

  private async store(
    { facts, raw }: Batch,
    sink: Sink,
    signal: AbortSignal,
    onBatch?: () => void,
  ): Promise<void> {
    const { clock, onNotice } = this.context;
    const stream = this.log.snapshot();
    // A quiet stream leaves the graph unchanged, and so leaves every cache of it valid.
    const state = JSON.stringify({ ...stream, heardAt: undefined });
    if (facts.length + raw.length === 0 && state === this.lastSaved && !this.completer?.hasWork) return;
    await this.raw?.append(raw);
    const lastBatchAt = facts.length > 0 ? new Date(clock.nowMs()).toISOString() : this.stored.lastBatchAt;
    let more: Fact[] | undefined;
    for (let failures = 1; ; failures++) {
      try {
        const kept = await filterFacts(facts, this.settings, sink);
        more ??= (await this.completer?.factsFor(kept, stream.isStopped)) ?? [];
        const { hides, rest } = withHidesFirst([...kept, ...more]);
        const options = { source: stream.source, pseudonymize: this.context.read?.pseudonymize };
        if (hides.length > 0) await sink.write(hides, undefined, options);
        const added = await sink.write(rest, { ...stream, posts: this.stored.posts, lastBatchAt }, options);
        this.totals.posts += added;
        this.stored = { posts: this.stored.posts + added, lastBatchAt };
        break;
      } catch (error) {
        if (!(error instanceof SwaygraphError) || error.kind !== 'unavailable') throw error;
        if (signal.aborted)
          throw new SwaygraphError('unavailable', `${error.message} The last batches were not stored.`);
        if (!this.waitingFor) onNotice?.(`${error.message} The stream is held back until it answers.`);
        this.waitingFor = error.message;
        await clock.sleep(doubling(failures, FIRST_RETRY_MS, MAX_RETRY_MS), signal).catch(() => {});
      }
    }
    if (this.waitingFor) onNotice?.('Neo4j answers again.');
    this.waitingFor = undefined;
    this.lastSaved = state;
    this.isStopSaved = stream.isStopped;
    onBatch?.();
  }

  private skip(cause: string): void {
    const skipped = ++this.totals.skipped;
    if (skipped <= SHOWN_SKIPS) this.context.onNotice?.(`Skipped ${cause}`);
    if (skipped === SHOWN_SKIPS) this.context.onNotice?.('Further skipped events are only counted.');
  }
}
