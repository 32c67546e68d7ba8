// The accounts that acted together as a graph, for Gephi and for publishing.
import { DirectedGraph, UndirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { describeUser } from '../rows.ts';
import { groupsOf } from './groups.ts';
import type { CoordinationSettings } from './schemas.ts';

type Account = { label: string; group?: number };
type Tie = { tie: 'pair' | 'team'; window: number; weight?: number; logEvidence?: number };

/** Nodes are user keys. A team shows as ties from each member to the pair that it grew from. */
export function coordinationGraph(
  corpus: Corpus,
  settings: CoordinationSettings,
): AbstractGraph<Account, Tie, { warnings: string[] }> {
  const { pairs, teams, groupOf, warnings } = groupsOf(corpus, settings);
  const isToolkit = settings.preset === 'toolkit';
  const graph = new (isToolkit ? DirectedGraph : UndirectedGraph)<Account, Tie, { warnings: string[] }>();
  graph.replaceAttributes({ warnings });
  const nodeOf = (account: number) => {
    const key = stringAt(corpus.users.keys, account);
    if (graph.hasNode(key)) return key;
    const { id, handle } = describeUser(corpus, account);
    return graph.addNode(key, {
      label: handle ? `@${handle}` : id,
      ...(groupOf[account] >= 0 && { group: groupOf[account] + 1 }),
    });
  };
  const tie = (from: number, to: number, attributes: Tie) => {
    const [source, target] = [nodeOf(from), nodeOf(to)];
    if (from !== to && !graph.hasEdge(source, target))
      graph.addEdgeWithKey(graph.size, source, target, attributes);
  };
  for (const { from, to, strength, windowMs } of pairs)
    tie(from, to, { tie: 'pair', window: windowMs / 1000, [isToolkit ? 'weight' : 'logEvidence']: strength });
  for (const { members, windowMs } of teams) {
    for (const member of members)
      for (const founder of members.slice(0, 2))
        tie(member, founder, { tie: 'team', window: windowMs / 1000 });
  }
  return graph;
}
