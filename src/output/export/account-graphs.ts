// Reports as graphs for Gephi. GEXF gives `source` and `size` meanings of its own, and has no null.
import { DirectedGraph, UndirectedGraph } from 'graphology';
import type { CascadeReport } from '../../analyses/cascades/schemas.ts';
import type { AccountNetworkReport } from '../../analyses/communities/schemas.ts';

/** Gephi draws a node about ten units wide. */
const SCALE = 25;

export function communitiesGraph({ results, edges }: AccountNetworkReport): UndirectedGraph {
  const graph = new UndirectedGraph();
  for (const { key, id, handle, community, audience, x, y } of results)
    graph.addNode(key, {
      label: handle ? `@${handle}` : id,
      community,
      audience,
      x: SCALE * x,
      y: SCALE * y,
    });
  for (const { source, target, weight } of edges)
    graph.addEdgeWithKey(graph.size, source, target, { weight });
  return graph;
}

/** Edges run the way the post travelled. */
export function cascadeGraph({ results }: CascadeReport): DirectedGraph {
  const graph = new DirectedGraph();
  for (const { id, author, createdAt, depth, descendants } of results) {
    const label = author?.handle ? `@${author.handle}` : (author?.id ?? id);
    graph.addNode(id, { label, depth, descendants, ...(createdAt && { createdAt }) });
  }
  for (const { id, parent, source } of results)
    if (graph.hasNode(parent) && parent !== null)
      graph.addEdgeWithKey(graph.size, parent, id, { parentSource: source });
  return graph;
}
