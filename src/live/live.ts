import { SwaygraphError } from '../model/errors.ts';
import type { Fact } from '../model/facts.ts';
import type { Service } from '../service/service.ts';
import type { SavedStream } from '../store/streams.ts';
import { asArrived } from './batcher.ts';
import type { Collector } from './collector.ts';
import { GraphSink } from './graph-sink.ts';
import { MemorySink } from './memory-sink.ts';
import type { StreamStatus } from './schemas.ts';
import type { Sink } from './sink.ts';
import { describeStream } from './stream-log.ts';

const lives = new WeakMap<Service, Live>();

export function liveOf(service: Service): Live {
  const live = lives.get(service) ?? new Live(service);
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
  private collector?: Collector;
  private prepared?: Promise<void>;
  private saved: SavedStream[] = [];

  constructor(service: Service) {
    const { dataset } = service;
    this.service = service;
    this.sink = dataset.store
      ? new GraphSink(dataset.store, () => dataset.changed?.())
      : new MemorySink(dataset);
  }

  async collect(collector: Collector, signal: AbortSignal): Promise<void> {
    this.collector = collector;
    this.prepared = collector.prepare(this.service.dataset);
    await this.prepared;
    return collector.run(this.sink, signal, () => this.announce());
  }

  /** Stores one batch, and returns how many of its posts were new. */
  async post(facts: Fact[]): Promise<number> {
    await this.prepared;
    const nowMs = Date.now();
    const added = await this.sink.write(facts.map((fact) => asArrived(fact, nowMs)));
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

  private announce(): void {
    this.batches++;
    for (const listener of this.listeners) listener();
  }
}

export type { Live };
