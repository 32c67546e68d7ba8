import { countFacts, type MixedBatches, type MixedFacts } from '../model/packed-facts.ts';

/** Batches of facts that can be looked into, and shared out among writers in turn. */
export class Lookahead {
  private readonly source: AsyncGenerator<MixedFacts>;
  private readonly ahead: MixedFacts[] = [];

  constructor(batches: MixedBatches) {
    this.source = (async function* () {
      yield* batches;
    })();
  }

  /** Of the facts that have been looked at. */
  get areOnlyLabels(): boolean {
    return this.ahead.every((facts) => facts.every(({ type }) => type === 'label'));
  }

  async hasAtLeast(count: number): Promise<boolean> {
    for (let found = countFacts(this.ahead.flat()); found < count; ) {
      const { value: facts, done } = await this.source.next();
      if (done) return false;
      this.ahead.push(facts);
      found += countFacts(facts);
    }
    return true;
  }

  /** Ends after the batch of which `isLast` holds, and leaves the others for the next call. */
  async *until(isLast: (facts: MixedFacts) => boolean): AsyncGenerator<MixedFacts> {
    for (;;) {
      const facts: MixedFacts | undefined = this.ahead.shift() ?? (await this.source.next()).value;
      if (!facts) return;
      // Asked first, since a writer may use packed facts up.
      const ends = isLast(facts);
      yield facts;
      if (ends) return;
    }
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
  }
}
