import { createRequire } from 'node:module';
import type { UndirectedGraph } from 'graphology';
import { type Adjacency, degreeOf, groupBy, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { optionHint } from '../../model/wording.ts';
import { filterOf } from '../filter.ts';
import { coreOf, type Links, orderOf, type Part, sizeOf } from './links.ts';
import { louvainLabels, refine, toGraph } from './louvain.ts';
import { type AccountNetwork, accountNetworkOf } from './network.ts';
import { type CommunitiesReport, type CommunitySettings, MAX_EDGES } from './schemas.ts';

type Modularity = (graph: UndirectedGraph, options: object) => number;

// The package's default export does not pass the compiler as an import.
const modularityOf: Modularity = createRequire(import.meta.url)('graphology-metrics/graph/modularity');

export interface Partition extends AccountNetwork {
  /** Each node's community: from 0, the largest first. */
  labels: Int32Array;
  /** From a community to its nodes. */
  members: Adjacency;
  modularity: number;
  summary: CommunitiesReport['network'];
}

export function partitionOf(corpus: Corpus, settings: CommunitySettings): Partition {
  const { over, resolution, maxEdges, seed } = settings;
  return cachedPartition(corpus, { over, resolution, maxEdges, seed, ...filterOf(settings) });
}

const cachedPartition = derivedWith(2, (corpus, settings: CommunitySettings): Partition => {
  const network = accountNetworkOf(corpus, settings);
  const { links } = network;
  const core = coreOf(links, settings.maxEdges ?? MAX_EDGES);
  const graph = toGraph(core.links);
  const coreLabels = louvainLabels(core.links, graph, settings.seed, settings.resolution);
  const sampled = core.nodes.length < orderOf(links);
  const found = sampled ? spread(links, core, coreLabels) : coreLabels;
  if (sampled) refine(links, found, settings.resolution);
  const { labels, count } = largestFirst(found);
  const getNodeCommunity = (node: string) => labels[core.nodes[Number(node)]];
  return {
    ...network,
    labels,
    members: groupBy(labels, count),
    modularity: graph.size === 0 ? 0 : modularityOf(graph, { getNodeCommunity }),
    summary: { accounts: orderOf(links), edges: sizeOf(links), communities: count, sampled },
    warnings: [
      ...network.warnings,
      ...(sampled
        ? [`${sampleWarning('Communities and modularity', core, links)} The others joined their neighbours.`]
        : []),
    ],
  };
});

export function sampleWarning(what: string, sample: Part, whole: Links): string {
  return (
    `${what} rest on a sample: the ${sample.nodes.length} best connected of ${orderOf(whole)} accounts, with ` +
    `${sizeOf(sample.links)} of ${sizeOf(whole)} links. Raise ${optionHint('maxEdges')} to take more.`
  );
}

/** Outward from the sample, each node joins the community that it is most linked to. */
function spread(links: Links, core: Part, coreLabels: Int32Array): Int32Array {
  const labels = new Int32Array(orderOf(links)).fill(-1);
  const isQueued = new Uint8Array(labels.length);
  const queue: number[] = [];
  const start = (node: number, label: number) => {
    labels[node] = label;
    isQueued[node] = 1;
    queue.push(node);
  };
  core.nodes.forEach((node, number) => {
    start(node, coreLabels[number]);
  });
  // What the sample does not reach becomes a community for each component.
  for (let next = 0, unreached = 0, fresh = coreLabels.length; next < labels.length; next++) {
    if (next === queue.length) {
      while (isQueued[unreached]) unreached++;
      start(unreached, fresh++);
    }
    const node = queue[next];
    if (labels[node] < 0) labels[node] = commonestLabel(links, labels, node);
    for (const neighbour of rowOf(links, node)) if (!isQueued[neighbour]) start(neighbour, -1);
  }
  return labels;
}

function commonestLabel({ offsets, targets }: Links, labels: Int32Array, node: number): number {
  const votes = new Map<number, number>();
  let best = -1;
  for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
    const label = labels[targets[edge]];
    if (label < 0) continue;
    const sum = (votes.get(label) ?? 0) + 1;
    if (sum > (votes.get(best) ?? 0)) best = label;
    votes.set(label, sum);
  }
  return best;
}

function largestFirst(labels: Int32Array): { labels: Int32Array; count: number } {
  const members = groupBy(labels, labels.length);
  const inOrder = [...new Set(labels)].sort((a, b) => degreeOf(members, b) - degreeOf(members, a));
  const rankOf = new Int32Array(labels.length);
  inOrder.forEach((label, rank) => {
    rankOf[label] = rank;
  });
  return { labels: labels.map((label) => rankOf[label]), count: inOrder.length };
}
