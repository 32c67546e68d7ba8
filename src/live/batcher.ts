import { type Fact, Presence } from '../model/facts.ts';
import type { Arrival } from '../sources/live/source.ts';

/** A batch that reaches either bound goes early. */
const MAX_FACTS = 10_000;
const MAX_CHARACTERS = 8_000_000;

export interface Batch {
  facts: Fact[];
  raw: string[];
}

/** A post is never later than its arrival, and one without a time takes that of its arrival. */
export function asArrived(fact: Fact, nowMs: number): Fact {
  if (fact.type !== 'post') return fact;
  const isDated = fact.timeMs === undefined ? fact.presence !== Presence.full : fact.timeMs <= nowMs;
  return isDated ? fact : { ...fact, timeMs: nowMs };
}

/** Fills one batch while the last is written. With two in hand, `add` waits, which holds the source back. */
export class Batcher {
  private readonly write: (batch: Batch) => Promise<void>;
  private batch: Batch = { facts: [], raw: [] };
  private characters = 0;
  private writing?: Promise<void>;

  /** `write` is called in the same tick in which the batch is closed. */
  constructor(write: (batch: Batch) => Promise<void>) {
    this.write = write;
  }

  get isWriting(): boolean {
    return this.writing !== undefined;
  }

  async add({ facts, raw = [] }: Arrival, nowMs: number): Promise<void> {
    for (const fact of facts) {
      this.batch.facts.push(asArrived(fact, nowMs));
      if (fact.type === 'post') this.characters += fact.text?.length ?? 0;
    }
    for (const event of raw) {
      this.batch.raw.push(event);
      this.characters += event.length;
    }
    if (this.batch.facts.length < MAX_FACTS && this.characters < MAX_CHARACTERS) return;
    while (this.writing) await this.writing;
    // A failure stays in `writing`, for the next call to report.
    this.flush().catch(() => {});
  }

  /** Resolves when all that was added is written. After one failure, every call fails. */
  async flush(): Promise<void> {
    while (this.writing) await this.writing;
    const { batch } = this;
    this.batch = { facts: [], raw: [] };
    this.characters = 0;
    this.writing = this.write(batch).then(() => (this.writing = undefined));
    await this.writing;
  }
}
