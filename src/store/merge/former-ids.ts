import type { Fact } from '../../model/facts.ts';
import { idOf } from '../../model/keys.ts';
import { keysFor, rowsFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { Known } from './known.ts';
import type { Review } from './review.ts';

/**
 * Takes in the former ids that are news. A post stored under one gets its new key, so that an analyst's properties
 * stay with it; where both keys are stored, the review joins them. Returns the former keys, and those that had a post.
 */
export async function learnFormerIds(known: Known, facts: Fact[], review: Review) {
  const { graph, formerKeys } = known;
  const posts = facts.flatMap((fact) => (fact.type === 'post' && fact.formerKeys ? fact : []));
  await known.readFormerKeys(posts);
  const learnt = posts.flatMap(
    (post) => post.formerKeys?.filter((former) => formerKeys.add(former, post.key)) ?? [],
  );
  const moves = new Map(learnt.map((former) => [formerKeys.current(former), former]));
  const rows = Array.from(moves, ([key, former]) => [former, key, idOf(key)]);
  const renamed = await keysFor(graph, rows, cypherFile('store/rename-posts'));
  for (const former of learnt) review.posts.add(former).add(formerKeys.current(former));
  return { learnt, renamed };
}

/** The key of a deleted post is not kept where it names its author. */
export async function writeFormerIds({ graph, formerKeys, marks }: Known, learnt: string[]): Promise<void> {
  const isKept = (key: string) => marks.placeholderKey(key) === key;
  const rows = learnt.map((former) => [former, formerKeys.current(former)]).filter(([, key]) => isKept(key));
  const dropped = [...formerKeys].flatMap(([former, key]) => (isKept(key) ? [] : former));
  await rowsFor(graph, rows, 'CREATE (:FormerId {key: key[0], post: key[1]}) FINISH');
  await rowsFor(graph, dropped, 'MATCH (former:FormerId {key: key}) DELETE former FINISH');
  graph.hasFormerIds ||= rows.length > 0;
}
