import { SwaygraphError } from '../model/errors.ts';
import type { Fact } from '../model/facts.ts';
import type { Service } from '../service/service.ts';
import type { SavedStream } from '../store/streams.ts';
import { asArrived } from './batcher.ts';
import type { Collector } from './collector.ts';
import { GraphSink } from './graph-sink.ts';
import { LiveTrends } from './live-trends.ts';
import { MemorySink } from './memory-sink.ts';
import { DEFAULT_LIVE_POSTS, type StreamStatus } from './schemas.ts';
import type { Sink } from './sink.ts';
import { describeStream } from './stream-log.ts';

const lives = new WeakMap<Service, Live>();

/** Made at the first call, which alone can set `livePosts`. */
export function liveOf(service: Service, livePosts = DEFAULT_LIVE_POSTS): Live {
  const live = lives.get(service) ?? new Live(service, livePosts);
  lives.set(service, live);
  return live;
}

/** The live side of a service: the batches that come in, and those who wait for them. */
class Live {
  /** How many batches have been stored. */
  batches = 0;
  readonly listeners = new Set<() => void>();
  private readonly service: Service;
  private readonly sink: Sink;
  private readonly trends?: LiveTrends;
  private collector?: Collector;
  private prepared?: Promise<void>;
  private saved: SavedStream[] = [];

  constructor(service: Service, livePosts: number) {
    const { dataset } = service;
    this.service = service;
    if (dataset.store) {
      const sink = new GraphSink(dataset.store);
      this.sink = sink;
      this.trends = new LiveTrends(service, dataset.store, sink, livePosts);
    } else this.sink = new MemorySink(dataset);
  }

  async collect(collector: Collector, signal: AbortSignal): Promise<void> {
    this.collector = collector;
    this.prepared = collector.prepare(this.service.dataset);
    await this.prepared;
    this.countLive();
    return collector.run(this.sink, signal, () => this.announce());
  }

  /** Stores one batch, and returns how many of its posts were new. */
  async post(facts: Fact[]): Promise<number> {
    await this.prepared;
    const nowMs = Date.now();
    const added = await this.sink.write(facts.map((fact) => asArrived(fact, nowMs)));
    this.countLive();
    this.announce();
    return added;
  }

  /** Every stream that has written to the graph. While Neo4j is away, the others are as last seen. */
  async statuses(): Promise<StreamStatus[]> {
    this.saved = await this.sink.streams().catch((error) => {
      if (error instanceof SwaygraphError && error.kind === 'unavailable') return this.saved;
      throw error;
    });
    const own = this.collector?.status;
    const others = this.saved
      .filter(({ source }) => source !== own?.source)
      .map((stream) => describeStream(stream));
    return own ? [own, ...others] : others;
  }

  /** Until posts come in, trends are an analysis of the corpus like any other. */
  private countLive(): void {
    const { trends } = this;
    if (trends) this.service.shortcuts.set('trends', (options) => trends.answer(options));
  }

  private announce(): void {
    this.batches++;
    for (const listener of this.listeners) listener();
  }
}

export type { Live };
