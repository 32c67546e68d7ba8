// graphology's Louvain method (Blondel et al. 2008), on numbered nodes.
import { UndirectedGraph } from 'graphology';
import louvainModule from 'graphology-communities-louvain';
import { seededRandom } from '../../model/random.ts';
import { forEachLink, type Links, orderOf } from './links.ts';

// The package is CommonJS, but its types describe a default export.
const louvain = louvainModule as unknown as typeof louvainModule.default;

export function toGraph(links: Links): UndirectedGraph {
  const graph = new UndirectedGraph();
  for (let node = 0; node < orderOf(links); node++) graph.addNode(node);
  let edge = 0;
  forEachLink(links, (a, b, weight) => graph.addEdgeWithKey(edge++, a, b, { weight }));
  return graph;
}

/** Each node's community, numbered from 0. */
export function louvainLabels(graph: UndirectedGraph, seed: number, resolution = 1): Int32Array {
  const found = louvain(graph, { resolution, rng: seededRandom(seed) });
  return new Int32Array(graph.order).map((_, node) => found[node]);
}
