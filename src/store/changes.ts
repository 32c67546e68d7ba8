// What a write did to the posts, for counts that follow the graph without reading it again.
import { type PostFact, Presence } from '../model/facts.ts';
import type { Transaction } from './store.ts';

export interface PostChanges {
  created: PostFact[];
  /** As they are now. */
  changed: PostFact[];
  /** Every stored post that the facts named, as it was. */
  before: Map<string, PostFact>;
}

export interface GraphChange extends PostChanges {
  /** Users who took over the posts of someone known only by handle. */
  owners: string[];
  /** Posts that a delete removed or changed. */
  deletedPosts: string[];
}

/** Posts and reposts that were absent before, or known only from others. */
export function countNewPosts({ created, changed, before }: PostChanges): number {
  const isFull = (post?: PostFact) => post?.presence === Presence.full;
  return [...created, ...changed].filter((post) => isFull(post) && !isFull(before.get(post.key))).length;
}

/** A deleted post takes its reposts with it, and a repost of one of those loses its original. */
export async function postsDeletedBy(graph: Transaction, deleted: string[]): Promise<string[]> {
  const { records } = await graph.run(
    'UNWIND $deleted AS key MATCH (:Tweet {key: key})<-[:RETWEETS*0..2]-(post) RETURN DISTINCT post.key',
    { deleted },
  );
  return records.map((record) => record.get(0));
}
