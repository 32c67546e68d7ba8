// X bills each post and each user once in a UTC day, whether it was asked for or came along.
import { DAY_MS } from '../../../model/time.ts';
import type { Clock } from '../../../runtime/clock.ts';
import { objectAt, objectsOf } from '../payload.ts';

const DOLLARS = { post: 0.005, user: 0.01 };

export class XBudget {
  readonly limit: number;
  /** Posts and users, those of earlier runs included. */
  spent: number;
  /** Of this run. */
  readonly reads = { post: 0, user: 0 };
  private readonly clock: Clock;
  private today = { day: 0, billed: new Set<string>() };

  constructor(limit: number, clock: Clock, spent = 0) {
    this.limit = limit;
    this.clock = clock;
    this.spent = spent;
  }

  get room(): number {
    return this.limit - this.spent;
  }

  get dollars(): number {
    return Number((this.reads.post * DOLLARS.post + this.reads.user * DOLLARS.user).toFixed(3));
  }

  count(reply: unknown): void {
    const day = Math.floor(this.clock.nowMs() / DAY_MS);
    if (day !== this.today.day) this.today = { day, billed: new Set() };
    const { billed } = this.today;
    const { tweets, posts, users } = objectAt(reply, 'includes');
    for (const { id, username } of objectsOf([objectAt(reply).data, tweets, posts, users].flat())) {
      const kind = username === undefined ? 'post' : 'user';
      if (billed.has(`${kind} ${id}`)) continue;
      billed.add(`${kind} ${id}`);
      this.reads[kind]++;
      this.spent++;
    }
  }

  /** Takes it that each post brings one new user. */
  forecast(maxPosts = Number.POSITIVE_INFINITY): string {
    const likely = Math.min(this.room / 2, maxPosts) * (DOLLARS.post + DOLLARS.user);
    const prices = `X bills $${DOLLARS.post} for a post and $${DOLLARS.user} for a user.`;
    const most = (this.room * DOLLARS.user).toFixed(2);
    return `${prices} With ${this.room} left to read, this is likely to cost $${likely.toFixed(2)}, and at most $${most}.`;
  }
}
