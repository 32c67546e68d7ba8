// What a write did to the posts, for its report.
import { type PostFact, Presence } from '../model/facts.ts';

export interface PostChanges {
  created: PostFact[];
  /** Those that were there before, as they are now. */
  changed: PostFact[];
  /** Every stored post that the write read, as it was. */
  before: Map<string, PostFact>;
}

export interface GraphChange extends PostChanges {
  /** Keys that posts of several authors were given. */
  sharedIds: string[];
}

/** Posts and reposts that were absent before, or known only from others; or else, that were not yet of an import. */
export function countNewPosts({ created, changed, before }: PostChanges, importId?: number): number {
  const counts = (post?: PostFact) =>
    post?.presence === Presence.full && (importId === undefined || post.imports?.includes(importId));
  return [...created, ...changed].filter((post) => counts(post) && !counts(before.get(post.key))).length;
}
