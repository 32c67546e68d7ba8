// The rule of coordination-network-toolkit 1.5.2 (Graham and others, QUT Digital Observatory).
import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { accompanied, actionsByPost, actionsOf, matchedActions, spanOf } from './actions.ts';
import type { Allowances } from './allowance.ts';
import { candidateSearch, likeliest } from './candidates.ts';
import type { ToolkitRule } from './schemas.ts';
import { type Pair, strongestFirst, type Ties } from './ties.ts';

/** An edge costs only its memory: this lets a million be kept. */
const EDGE_PRICE = 4;

/** An edge's weight is the number of one account's posts that the other matched within the window. */
export function toolkitTies(
  corpus: Corpus,
  posts: Int32Array,
  { kind, window, minWeight }: ToolkitRule,
  allowances: Allowances,
): Ties {
  const actions = actionsOf(corpus, posts, (objects, post) => objects.ofKind(post, kind));
  const search = candidateSearch(actions, allowances.neighbours);
  const windowMs = Math.round(window * 1000);
  const hasCompany = accompanied(actions, windowMs);
  const weightOf = (from: number, to: number) =>
    new Set(matchedActions(actions, from, to, windowMs).map((action) => actions.post[action])).size;

  const pairs: Pair[] = [];
  for (let from = 0; from < corpus.users.count; from++) {
    const activity = degreeOf(actions.byAccount, from);
    if (activity < minWeight) continue;
    const probes = actionsByPost(actions, from, hasCompany).map((ofPost) => ({
      spans: ofPost.map((action) => spanOf(actions, action, windowMs)),
      gain: 1,
    }));
    const { bounds, isComplete } = search(probes, minWeight, minWeight - 1);
    bounds.delete(from);
    let kept = 0;
    for (const to of isComplete ? bounds.keys() : likeliest(bounds, allowances.tests, activity)) {
      const strength = isComplete ? (bounds.get(to) as number) : weightOf(from, to);
      if (strength < minWeight) continue;
      if (!allowances.pairs.allowsAnother(kept++, EDGE_PRICE)) break;
      pairs.push({ from, to, strength, windowMs });
    }
  }
  return { actions, pairs: pairs.sort(strongestFirst), teams: [], relays: [] };
}
