import type { Fact, FactBatches } from '../model/facts.ts';

/** Batches of facts that can be looked into, and shared out among writers in turn. */
export class Lookahead {
  private readonly source: AsyncGenerator<Fact[]>;
  private readonly ahead: Fact[][] = [];

  constructor(batches: FactBatches) {
    this.source = (async function* () {
      yield* batches;
    })();
  }

  /** Whether so many facts are to come, and not only labels. */
  async hasAtLeast(count: number): Promise<boolean> {
    for (let found = 0; found < count; ) {
      const { value: facts, done } = await this.source.next();
      if (done) return false;
      this.ahead.push(facts);
      found += facts.length;
    }
    return this.ahead.some((facts) => facts.some(({ type }) => type !== 'label'));
  }

  /** Ends after the batch of which `isLast` holds, and leaves the others for the next call. */
  async *until(isLast: (facts: Fact[]) => boolean): AsyncGenerator<Fact[]> {
    for (;;) {
      const facts: Fact[] | undefined = this.ahead.shift() ?? (await this.source.next()).value;
      if (!facts) return;
      yield facts;
      if (isLast(facts)) return;
    }
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
  }
}
