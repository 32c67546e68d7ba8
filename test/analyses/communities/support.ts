import { EdgeList } from '../../../src/corpus/adjacency.ts';
import { seededRandom } from '../../../src/model/random.ts';

export function linksOf(edges, order) {
  const list = new EdgeList();
  for (const [a, b] of edges) {
    list.add(a, b);
    list.add(b, a);
  }
  return list.toCounts(order);
}

/** Account a reposts account b's one post. */
export function repostRecords(edges) {
  const authors = new Set(edges.map(([, b]) => b));
  return [
    ...[...authors].map((b) => ({ type: 'post', id: `by${b}`, authorId: String(b) })),
    ...edges.map(([a, b], n) => ({ type: 'post', id: `r${n}`, authorId: String(a), repostOf: `by${b}` })),
  ];
}

/** A connected network in which node n is in block n mod `blocks`, and a share `across` of links ignores blocks. */
export function blockEdges({ order, blocks, each, across, seed = 1 }) {
  const random = seededRandom(seed);
  const edges = [];
  for (let node = 1; node < order; node++) {
    edges.push([node, node < blocks ? 0 : node - blocks]);
    for (let link = 0; link < each; link++) {
      const other = Math.floor(random() * order);
      edges.push([node, random() < across ? other : other - (other % blocks) + (node % blocks)]);
    }
  }
  return edges.filter(([a, b]) => a !== b);
}
