import type { Counts } from '../analyses/overview/schemas.ts';
import { type Fact, Presence } from '../model/facts.ts';
import { type Hash, hashOf, hashOfAscii } from '../model/hash.ts';
import { hashtagKey } from '../model/hashtags.ts';
import { handleKeyOf, isHandleKey } from '../model/keys.ts';
import { COUNTS, FactUnpacker, FOLLOW, type PackedFacts, Slot, USER } from '../model/packed-facts.ts';
import { userKeysOf } from '../model/references.ts';
import { DistinctCounter } from './distinct-counter.ts';

/** The flags of posts, and of users. */
const [SEEN, HAS_ROW, REPOST] = [1, 2, 4];
const OWNED_HANDLE = 2;

/** Distinct counts of what passes through, in bounded memory. */
export class FactCounts {
  private readonly posts = new DistinctCounter();
  private readonly users = new DistinctCounter();
  private readonly hashtags = new DistinctCounter();
  private readonly urls = new DistinctCounter();
  private readonly follows = new DistinctCounter();

  add(fact: Fact | PackedFacts): void {
    if (fact.type === 'packed') this.addPacked(fact);
    else this.addFact(fact);
  }

  private addFact(fact: Fact): void {
    for (const key of userKeysOf(fact)) this.users.add(hashOf(key));
    if (fact.type === 'post') {
      this.addPost(hashOf(fact.key), fact.presence, fact.repostOf !== undefined);
      for (const spelling of fact.hashtags) this.hashtags.add(hashOf(hashtagKey(spelling)));
      for (const url of fact.urls) this.urls.add(hashOf(url));
    } else if (fact.type === 'follow') this.addFollow({ ...hashOf(fact.follower) }, hashOf(fact.followee));
    else if (fact.type === 'user' && fact.handle && !isHandleKey(fact.key))
      this.users.add(hashOf(handleKeyOf(fact.key, fact.handle)), OWNED_HANDLE);
  }

  /** Call it once. */
  totals(): Counts {
    const [posts, users] = [this.posts.count(), this.users.count()];
    return {
      posts: posts.having(HAS_ROW),
      reposts: posts.having(REPOST),
      context: posts.all - posts.having(HAS_ROW),
      users: users.all - users.having(OWNED_HANDLE),
      hashtags: this.hashtags.count().all,
      urls: this.urls.count().all,
      follows: this.follows.count().all,
    };
  }

  private addPost(key: Hash, presence: number, isRepost: boolean): void {
    if (presence === Presence.context) this.posts.add(key, SEEN);
    if (presence === Presence.full) this.posts.add(key, isRepost ? HAS_ROW | REPOST : HAS_ROW);
  }

  private addFollow(follower: Hash, followee: Hash): void {
    this.follows.add({
      low: Math.imul(follower.low, 0x2c1b3c6d) + followee.high,
      high: Math.imul(follower.high, 0x297a2d39) + followee.low,
    });
  }

  private addPacked(packed: PackedFacts): void {
    const { bytes, offsets, first, firstUrl, firstMention, kinds, counts } = packed.rows;
    const unpacker = new FactUnpacker(packed);
    const { users } = this;
    const has = (index: number) => offsets[index] < offsets[index + 1];
    const hashAt = (index: number) => hashOfAscii(bytes, offsets[index], offsets[index + 1]);
    for (let row = packed.from; row < packed.to; row++) {
      const at = first[row];
      if (kinds[row] === USER) {
        this.addFact(unpacker.fact(row));
        continue;
      }
      if (kinds[row] === FOLLOW) {
        const follower = { ...hashAt(counts[COUNTS * row]) };
        const followee = hashAt(counts[COUNTS * row + 1]);
        users.add(follower);
        users.add(followee);
        this.addFollow(follower, followee);
        continue;
      }
      this.addPost(hashAt(at + Slot.key), kinds[row], has(at + Slot.repostOf));
      if (has(at + Slot.author)) users.add(hashAt(at + Slot.author));
      for (let index = at + Slot.hashtags; index < first[row + 1]; index++) {
        const value = unpacker.string(index) as string;
        if (index < firstUrl[row]) this.hashtags.add(hashOf(hashtagKey(value)));
        else (index < firstMention[row] ? this.urls : users).add(hashOf(value));
      }
    }
  }
}
