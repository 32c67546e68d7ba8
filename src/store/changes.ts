// What a write did to the posts, for counts that follow the graph without reading it again.
import { type Fact, type PostFact, Presence } from '../model/facts.ts';
import type { DeleteTarget } from '../model/records.ts';
import { cypherFile } from './statements.ts';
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
  /** Posts that a delete may have removed or changed, and so may their reposts. */
  struck: string[];
}

/** Posts and reposts that were absent before, or known only from others. */
export function countNewPosts({ created, changed, before }: PostChanges): number {
  const isFull = (post?: PostFact) => post?.presence === Presence.full;
  return [...created, ...changed].filter((post) => isFull(post) && !isFull(before.get(post.key))).length;
}

/** The stored posts that the deletes among `facts` will remove or cut loose. To be asked before they are done. */
export async function postsHitByDeletes(graph: Transaction, facts: Fact[]): Promise<string[]> {
  const [posts, users] = [deletedKeys(facts, 'post'), deletedKeys(facts, 'user')];
  if (posts.length + users.length === 0) return [];
  const { records } = await graph.run(cypherFile('store/hit-by-deletes'), { posts, users });
  return records.map((record) => record.get(0));
}

export function deletedKeys(facts: Fact[], target: DeleteTarget): string[] {
  return facts.flatMap((fact) => (fact.type === 'delete' && fact.target === target ? fact.key : []));
}

/** The posts among `facts` that were kept out of `written`, since they or their authors are deleted. */
export function postsLeftOut(facts: Fact[], written: Fact[]): string[] {
  const keysOf = (some: Fact[]) => some.flatMap((fact) => (fact.type === 'post' ? fact.key : []));
  const kept = new Set(keysOf(written));
  return keysOf(facts).filter((key) => !kept.has(key));
}
