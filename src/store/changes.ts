// What a write did to the posts, for counts that follow the graph without reading it again.
import { type Fact, type PostFact, Presence } from '../model/facts.ts';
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
  /** Posts that are gone, if they were ever stored. Their reposts are gone too, but not listed. */
  deleted: string[];
}

/** Posts and reposts that were absent before, or known only from others. */
export function countNewPosts({ created, changed, before }: PostChanges): number {
  const isFull = (post?: PostFact) => post?.presence === Presence.full;
  return [...created, ...changed].filter((post) => isFull(post) && !isFull(before.get(post.key))).length;
}

export async function postsOfDeletedUsers(graph: Transaction, facts: Fact[]): Promise<string[]> {
  const keys = facts.flatMap((fact) => (fact.type === 'delete' && fact.target === 'user' ? fact.key : []));
  if (keys.length === 0) return [];
  const { records } = await graph.run(
    'UNWIND $keys AS key MATCH (:User {key: key})-[:POSTS]->(post) RETURN post.key',
    { keys },
  );
  return records.map((record) => record.get(0));
}

/** The posts that `facts` delete, and those among them that were kept out of `written` as deleted. */
export function postsLeftOut(facts: Fact[], written: Fact[]): string[] {
  const kept = new Set(written.flatMap((fact) => (fact.type === 'post' ? fact.key : [])));
  return facts.flatMap((fact) => {
    const isOfPost = fact.type === 'post' || (fact.type === 'delete' && fact.target === 'post');
    return isOfPost && !kept.has(fact.key) ? fact.key : [];
  });
}
