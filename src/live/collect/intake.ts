import type { Counts } from '../../analyses/overview/schemas.ts';
import { FactCounts } from '../../dataset/fact-counts.ts';
import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import type { SocialRecord } from '../../model/records.ts';
import { addFacts } from '../../model/to-facts.ts';
import { BudgetSpent, type Network, type NetworkContext } from '../../sources/collect/network.ts';
import type { Destination } from './destination.ts';
import type { LeftOut } from './left-out.ts';

const MAX_RECORDS = 10_000;
const MAX_HELD_MS = 10_000;

/** The records of a run on their way to its destination. */
export class Intake {
  /** The ids of the posts and reposts taken. */
  readonly posts = new Set<string>();
  follows = 0;
  skipped = 0;
  private readonly maxPosts: number;
  private readonly leftOut: LeftOut;
  private readonly context: NetworkContext;
  private readonly counts = new FactCounts();
  private readonly profiled = new Set<string>();
  private records: SocialRecord[] = [];
  private storedMs: number;

  constructor(maxPosts: number, leftOut: LeftOut, context: NetworkContext) {
    this.maxPosts = maxPosts;
    this.leftOut = leftOut;
    this.context = context;
    this.storedMs = context.clock.nowMs();
  }

  get room(): number {
    return this.maxPosts - this.posts.size;
  }

  /** Whether what is in hand is too much or too old to lose. */
  get isDue(): boolean {
    return this.records.length >= MAX_RECORDS || this.context.clock.nowMs() - this.storedMs >= MAX_HELD_MS;
  }

  get isEmpty(): boolean {
    return this.records.length === 0;
  }

  /** Returns false when it had to stop at a post for which there is no room. */
  add(records: SocialRecord[]): boolean {
    const seenAt = new Date(this.context.clock.nowMs()).toISOString();
    for (const record of this.leftOut.without(records)) {
      if (record.type === 'post' && !record.context) {
        if (this.posts.has(record.id)) continue;
        if (this.room <= 0) return false;
        this.posts.add(record.id);
      }
      if (record.type === 'follow') this.follows++;
      if (record.type === 'user' && record.followers !== undefined) this.profiled.add(record.id);
      this.records.push({ ...record, seenAt });
    }
    return true;
  }

  /** For the accounts in hand, and `others`, whose follower counts this run has not seen. */
  async addProfiles({ profiles, budget }: Network, others: string[] = []): Promise<void> {
    const posts = this.records.filter((record) => record.type === 'post');
    const named = posts.flatMap(({ authorId = [], mentions = [] }) =>
      [authorId, budget ? [] : mentions].flat(),
    );
    const ids = [...new Set([...named, ...others])].filter((id) => !this.profiled.has(id));
    try {
      for await (const records of profiles?.(ids) ?? []) this.add(records);
    } catch (error) {
      // The posts are paid for, and should not be again for the want of a profile.
      if (!(error instanceof BudgetSpent)) throw error;
      this.context.miss('profiles beyond the budget', ids.filter((id) => !this.profiled.has(id)).length);
    }
    for (const id of ids) this.profiled.add(id);
  }

  async store(destination: Destination, checkpoint: string): Promise<void> {
    const facts: Fact[] = [];
    // A profile may have shown by now that an account asks not to be shown.
    const records = this.leftOut.without(this.records).filter((record) => this.isSound(record, facts));
    for (const warning of await destination.write({ records, facts }, checkpoint)) this.context.warn(warning);
    for (const fact of facts) this.counts.add(fact);
    this.records = [];
    this.storedMs = this.context.clock.nowMs();
  }

  /** Of what was stored. Call it once. */
  totals(): Counts {
    return this.counts.totals();
  }

  private isSound(record: SocialRecord, facts: Fact[]): boolean {
    try {
      addFacts(record, facts);
      return true;
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      if (this.skipped++ === 0) this.context.warn(`The first record that was skipped: ${error.message}.`);
      return false;
    }
  }
}
