// graphology's Louvain method (Blondel et al. 2008), on numbered nodes. A link counts once, however many posts made it.
import { UndirectedGraph } from 'graphology';
import louvainModule from 'graphology-communities-louvain';
import { degreeOf } from '../../corpus/adjacency.ts';
import { seededRandom } from '../../model/random.ts';
import { forEachLink, type Links, orderOf } from './links.ts';

// The package is CommonJS, but its types describe a default export.
const louvain = louvainModule as unknown as typeof louvainModule.default;

const MAX_SWEEPS = 10;

export function toGraph(links: Links): UndirectedGraph {
  const graph = new UndirectedGraph();
  for (let node = 0; node < orderOf(links); node++) graph.addNode(node);
  let edge = 0;
  forEachLink(links, (a, b) => graph.addEdgeWithKey(edge++, a, b));
  return graph;
}

/** Each node's community, numbered from 0. `graph` is `toGraph(links)`. */
export function louvainLabels(
  links: Links,
  graph: UndirectedGraph,
  seed: number,
  resolution = 1,
): Int32Array {
  const found = louvain(graph, { resolution, rng: seededRandom(seed) });
  const labels = new Int32Array(graph.order).map((_, node) => found[node]);
  refine(links, labels, resolution);
  const numbers = new Map([...new Set(labels)].map((label, number) => [label, number]));
  return labels.map((label) => numbers.get(label) as number);
}

/** Once Louvain has merged nodes it never parts them. Moving single nodes again raises modularity (Rotta and Noack 2011). */
export function refine(links: Links, labels: Int32Array, resolution: number): void {
  const { offsets, targets } = links;
  const [totals, ties] = [0, 1].map(() => new Int32Array(labels.length));
  for (let node = 0; node < labels.length; node++) totals[labels[node]] += degreeOf(links, node);
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < MAX_SWEEPS; sweep++) {
    hasMoved = false;
    for (let node = 0; node < labels.length; node++) {
      const degree = degreeOf(links, node);
      const price = (resolution * degree) / targets.length;
      let best = labels[node];
      totals[best] -= degree;
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) ties[labels[targets[edge]]]++;
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
        const label = labels[targets[edge]];
        if (ties[label] - price * totals[label] > ties[best] - price * totals[best]) best = label;
      }
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) ties[labels[targets[edge]]] = 0;
      totals[best] += degree;
      hasMoved ||= best !== labels[node];
      labels[node] = best;
    }
  }
}
