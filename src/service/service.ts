import { LRUCache } from 'lru-cache';
import { analysisNamed } from '../catalogue/index.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Dataset } from '../dataset/dataset.ts';
import {
  askByName,
  type Engine,
  type EngineName,
  type EngineSettings,
  openEngine,
} from '../engines/engine.ts';
import { SwaygraphError } from '../model/errors.ts';
import { type Job, jobsIn } from '../runtime/jobs.ts';
import { Lane } from '../runtime/lane.ts';
import { type BodyFormat, type Question, render } from './render.ts';
import { SharedWork } from './shared-work.ts';

const jobs = jobsIn<typeof import('./render.ts')>('service/render');

/** A lane holds its last corpus and the indexes of it. Once that is out of date, one that rests so long lets go. */
const IDLE_MS = 60_000;

export interface ServiceSettings extends EngineSettings {
  cacheMb: number;
  /** Jobs that may wait in each lane. */
  maxQueue: number;
  onProgress?(task: string, done?: number): void;
}

export interface Caller {
  /** Aborts when the caller has gone or waited too long. Read only when work is needed, as making it takes time. */
  readonly signal: AbortSignal;
  /** Called before new work is begun for this caller. It throws to refuse. */
  admit?(): void;
}

export interface AnswerOptions {
  engine?: EngineName;
  format?: BodyFormat;
}

/** Answers analyses for many callers at once: off the event loop, each distinct question once. */
export class Service {
  readonly dataset: Dataset;
  readonly counters = { cacheHits: 0, cacheMisses: 0 };
  private readonly settings: ServiceSettings;
  private readonly shutdown = new AbortController();
  private readonly cache: LRUCache<string, Buffer>;
  private readonly work = new SharedWork<Buffer>();
  private readonly lanes = new Map<string, Lane>();
  private readonly engines = new Map<EngineName, Promise<Engine>>();
  private readonly generations = new WeakMap<Corpus, number>();
  private lastGeneration = 0;

  constructor(dataset: Dataset, settings: ServiceSettings) {
    this.dataset = dataset;
    this.settings = settings;
    const sizeCalculation = (body: Buffer, key: string) => body.length + 2 * key.length + 200;
    this.cache = new LRUCache({ maxSize: Math.max(1, settings.cacheMb * 2 ** 20), sizeCalculation });
  }

  /** Aborts when a shutdown begins. A response that never ends by itself must end then. */
  get closing(): AbortSignal {
    return this.shutdown.signal;
  }

  get load(): { cacheBytes: number; queued: Record<string, number> } {
    const queued = Object.fromEntries(Array.from(this.lanes, ([name, lane]) => [name, lane.length]));
    return { cacheBytes: this.cache.calculatedSize, queued };
  }

  /** The body of the answer. `options` have been parsed. */
  async answer(
    name: string,
    options: Question['options'],
    caller: Caller,
    how: AnswerOptions = {},
  ): Promise<Buffer> {
    const { engine = 'local', format = 'json' } = how;
    if (engine !== 'local')
      return this.answerRemotely(engine, { name, options, format, warnings: [] }, caller);

    const { corpus, warnings } = await this.dataset.current();
    const question = { name, options, format, warnings };
    const key = `${this.generationOf(corpus)} ${JSON.stringify(question)}`;
    const cached = this.cache.get(key);
    this.counters[cached ? 'cacheHits' : 'cacheMisses']++;
    return (
      cached ??
      this.share(key, caller, async (signal) => {
        const job = jobs.callWithCorpus('answerQuestion', corpus, question);
        const body = Buffer.from(await this.offload(analysisNamed(name).lane, job, signal));
        this.cache.set(key, body);
        return body;
      })
    );
  }

  /** Runs a job on the named lane's thread. */
  offload<T>(laneName: string, job: Job<T>, signal?: AbortSignal): Promise<T> {
    const lane = this.lanes.get(laneName) ?? new Lane();
    this.lanes.set(laneName, lane);
    if (lane.length > this.settings.maxQueue) {
      throw new SwaygraphError(
        'unavailable',
        `${this.settings.maxQueue} jobs of this kind are waiting. Try again soon.`,
      );
    }
    return lane.run({ onProgress: this.settings.onProgress, ...job }, signal);
  }

  beginClosing(): void {
    this.shutdown.abort();
  }

  /** Leaves the dataset open: it belongs to whoever made the service. */
  async close(): Promise<void> {
    this.beginClosing();
    await Promise.allSettled([
      ...Array.from(this.lanes.values(), (lane) => lane.close()),
      ...Array.from(this.engines.values(), async (engine) => (await engine).close?.()),
    ]);
  }

  /** Another engine reads its own data, so its answers are shared but not cached. */
  private answerRemotely(name: EngineName, question: Question, caller: Caller): Promise<Buffer> {
    return this.share(`${name} ${JSON.stringify(question)}`, caller, async (signal) => {
      const opening = this.engines.get(name) ?? openEngine(name, async () => this.dataset, this.settings);
      this.engines.set(name, opening);
      opening.catch(() => this.engines.delete(name));
      return Buffer.from(
        render(await askByName(await opening, question.name, question.options, { signal }), question),
      );
    });
  }

  private share(
    key: string,
    caller: Caller,
    work: (signal: AbortSignal) => Promise<Buffer>,
  ): Promise<Buffer> {
    if (!this.work.has(key)) caller.admit?.();
    return this.work.run(key, caller.signal, work);
  }

  private generationOf(corpus: Corpus): number {
    if (!this.generations.has(corpus)) {
      this.generations.set(corpus, ++this.lastGeneration);
      this.cache.clear();
      for (const lane of this.lanes.values()) lane.releaseAfter(IDLE_MS);
    }
    return this.generations.get(corpus) as number;
  }
}
