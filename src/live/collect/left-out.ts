import type { PostRecord, SocialRecord } from '../../model/records.ts';
import { idsOf } from '../../sources/collect/network.ts';
import type { CollectReport } from './schemas.ts';

/** Private posts, and all of an account that asks not to be shown or indexed. */
export class LeftOut {
  /** Every such account that an answer named. Only those that would have been kept are counted. */
  readonly hidden = new Set<string>();
  readonly privatePosts = new Set<string>();
  private readonly accounts = new Set<string>();
  /** Every id of their posts, and of reposts of those. */
  private readonly posts = new Set<string | undefined>();
  /** Those that would have counted as collected. */
  private readonly wanted = new Set<string>();

  get counts(): CollectReport['leftOut'] {
    const hiddenPosts = this.wanted.size;
    return { privatePosts: this.privatePosts.size, hiddenAccounts: this.accounts.size, hiddenPosts };
  }

  without(records: SocialRecord[]): SocialRecord[] {
    const posts = records.filter((record) => record.type === 'post');
    for (const post of posts) if (this.isHidden(post.authorId)) this.drop(post);
    for (const post of posts) if (this.posts.has(post.repostOf)) this.drop(post);
    return records.filter((record) => {
      if (record.type === 'post') return !this.posts.has(record.id);
      if (record.type === 'follow')
        return !this.isHidden(record.followerId) && !this.isHidden(record.followeeId);
      return record.type !== 'user' || !this.isHidden(record.id);
    });
  }

  private drop(post: PostRecord): void {
    for (const id of idsOf(post)) this.posts.add(id);
    if (!post.context) this.wanted.add(post.id);
  }

  private isHidden(userId = ''): boolean {
    if (this.hidden.has(userId)) this.accounts.add(userId);
    return this.hidden.has(userId);
  }
}
