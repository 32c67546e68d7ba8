import type { Counts } from '../analyses/overview/schemas.ts';
import { type Fact, type PostFact, Presence } from '../model/facts.ts';
import { hashtagKey } from '../model/hashtags.ts';
import { handleKeyOf, isHandleKey } from '../model/keys.ts';
import { userKeysOf } from '../model/references.ts';
import { DistinctCounter } from './distinct-counter.ts';

/** Distinct counts of what passes through, in bounded memory. A difference of sets is a union less one of them. */
export class FactCounts {
  private readonly posts = new DistinctCounter();
  private readonly postsAndContext = new DistinctCounter();
  private readonly reposts = new DistinctCounter();
  private readonly ownedHandles = new DistinctCounter();
  private readonly usersAndOwnedHandles = new DistinctCounter();
  private readonly hashtags = new DistinctCounter();
  private readonly urls = new DistinctCounter();
  private readonly follows = new DistinctCounter();

  add(fact: Fact): void {
    for (const key of userKeysOf(fact)) this.usersAndOwnedHandles.add(key);
    if (fact.type === 'post') this.addPost(fact);
    else if (fact.type === 'follow') this.follows.add(`${fact.follower} ${fact.followee}`);
    else if (fact.type === 'user' && fact.handle && !isHandleKey(fact.key)) {
      const handleKey = handleKeyOf(fact.key, fact.handle);
      this.ownedHandles.add(handleKey);
      this.usersAndOwnedHandles.add(handleKey);
    }
  }

  /** Call it once. */
  totals(): Counts {
    const posts = this.posts.count();
    return {
      posts,
      reposts: this.reposts.count(),
      context: this.postsAndContext.count() - posts,
      users: this.usersAndOwnedHandles.count() - this.ownedHandles.count(),
      hashtags: this.hashtags.count(),
      urls: this.urls.count(),
      follows: this.follows.count(),
    };
  }

  private addPost({ key, presence, repostOf, hashtags, urls }: PostFact): void {
    if (presence !== Presence.placeholder) this.postsAndContext.add(key);
    if (presence === Presence.full) this.posts.add(key);
    if (presence === Presence.full && repostOf) this.reposts.add(key);
    for (const spelling of hashtags) this.hashtags.add(hashtagKey(spelling));
    for (const url of urls) this.urls.add(url);
  }
}
