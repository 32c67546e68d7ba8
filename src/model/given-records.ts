// Records that a program passes to the library.
import { SwaygraphError } from './errors.ts';
import type { Fact, UserFact } from './facts.ts';
import { asOf } from './merge.ts';
import { checkRecord } from './record-schema.ts';
import { toFacts } from './to-facts.ts';

/** Checks each record, and treats them all as one file: a user without `seenAt` is as of their newest post. */
export class GivenRecords {
  private count = 0;
  private readonly undated: UserFact[] = [];
  private readonly newestPostMs = new Map<string, number>();

  factsOf(record: unknown): Fact[] {
    this.count++;
    try {
      const facts = toFacts([checkRecord(record)]);
      for (const fact of facts) this.note(fact);
      return facts;
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      throw new SwaygraphError(error.kind, `Record ${this.count}: ${error.message}`);
    }
  }

  /** The undated users again, each with a time. */
  end(): Fact[] {
    return this.undated.flatMap((user) => {
      const seenMs = this.newestPostMs.get(user.key);
      return seenMs === undefined ? [] : asOf(user, seenMs);
    });
  }

  private note(fact: Fact): void {
    if (fact.type === 'user' && fact.seenMs === undefined && (fact.handle || fact.name))
      this.undated.push(fact);
    else if (fact.type === 'post' && fact.author && fact.timeMs !== undefined) {
      this.newestPostMs.set(
        fact.author,
        Math.max(fact.timeMs, this.newestPostMs.get(fact.author) ?? -Infinity),
      );
    }
  }
}
