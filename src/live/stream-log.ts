import type { Clock } from '../runtime/clock.ts';
import type { Gap, SavedStream } from '../store/streams.ts';
import type { StreamStatus } from './schemas.ts';

const MAX_GAPS = 100;

export function describeStream(stream: SavedStream, state?: StreamStatus['state']): StreamStatus {
  const { source, posts, lastBatchAt = null, problem = null, gaps, isStopped } = stream;
  return { source, state: state ?? (isStopped ? 'stopped' : 'elsewhere'), posts, lastBatchAt, problem, gaps };
}

/** What has happened to a stream's connection, and the gaps that this leaves. */
export class StreamLog {
  cursor?: string;
  private state: StreamStatus['state'] = 'connecting';
  private readonly source: string;
  private readonly clock: Clock;
  private gaps: Gap[];
  /** The last break, while it lasts or while a replay is trusted to cover it. */
  private outage?: Gap;
  private heardMs?: number;
  private problem?: string;

  constructor(source: string, saved: SavedStream | undefined, clock: Clock) {
    this.source = source;
    this.clock = clock;
    this.cursor = saved?.cursor;
    this.gaps = saved?.gaps.filter(({ until }) => until !== null) ?? [];
    this.heardMs = saved?.heardAt ? Date.parse(saved.heardAt) : undefined;
    this.beginOutage(saved?.problem ?? 'the stream was not running');
  }

  noteEvent(cursor = this.cursor): void {
    this.cursor = cursor;
    this.heardMs = this.clock.nowMs();
  }

  /** Returns the gap, if the break left one. */
  opened(isReplayed: boolean): Gap | undefined {
    this.state = 'live';
    this.problem = undefined;
    this.noteEvent();
    this.outage =
      this.outage?.until === null
        ? { ...this.outage, until: new Date(this.clock.nowMs()).toISOString() }
        : undefined;
    return isReplayed ? undefined : this.missed();
  }

  missed(): Gap | undefined {
    const gap = this.outage;
    this.outage = undefined;
    if (gap) this.gaps = [...this.gaps, gap].slice(-MAX_GAPS);
    return gap;
  }

  broke(cause: string): void {
    this.state = 'reconnecting';
    this.problem = cause;
    if (this.outage?.until !== null) this.beginOutage(cause);
  }

  /** Input that was read to its end leaves no gap before the next run. */
  stopped(problem: string | undefined, isExhausted: boolean): void {
    this.state = 'stopped';
    this.problem = problem;
    if (isExhausted) this.heardMs = undefined;
  }

  snapshot(): Omit<SavedStream, 'posts' | 'lastBatchAt'> {
    const { source, cursor, problem, gaps, outage, heardMs } = this;
    return {
      source,
      cursor,
      heardAt: heardMs === undefined ? undefined : new Date(heardMs).toISOString(),
      isStopped: this.state === 'stopped',
      problem,
      gaps: outage?.until === null ? [...gaps, outage].slice(-MAX_GAPS) : gaps,
    };
  }

  status(stored: Pick<SavedStream, 'posts' | 'lastBatchAt'>): StreamStatus {
    return describeStream({ ...this.snapshot(), ...stored }, this.state);
  }

  private beginOutage(cause: string): void {
    if (this.heardMs !== undefined)
      this.outage = { since: new Date(this.heardMs).toISOString(), until: null, cause };
  }
}
