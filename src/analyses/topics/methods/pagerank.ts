import { createRequire } from 'node:module';
import type * as Graphology from 'graphology';
import { EdgeList, rowOf } from '../../../corpus/adjacency.ts';
import { repostsOf } from '../../../corpus/indexes.ts';
import { forEachAddressee } from '../../interactions.ts';
import { postsOf, type Topic } from '../topic.ts';
import { type Scores, wholeScores } from './method.ts';

/** The total change at which the iteration stops. */
const TOLERANCE = 1e-13;
/** Rounding alone moves a node this much in each round, so a very large graph stops here. */
const NODE_NOISE = 16 * Number.EPSILON;
const MAX_ITERATIONS = 1000;

type PageRank = (graph: Graphology.DirectedGraph, options: object) => Record<string, number>;

// Loaded on first use, so that the other methods start sooner.
const require = createRequire(import.meta.url);

/** PageRank on who reposted, quoted, answered or mentioned whom in the topic's posts, weighted by how often. */
export function byPageRank(topic: Topic): Scores {
  const graph = interactionGraph(topic);
  if (graph.order === 0) {
    const warnings = ['Nobody reposted, quoted, answered or mentioned anyone else in this topic.'];
    return { ...wholeScores('pagerank', [], () => 0), warnings };
  }
  const pagerank: PageRank = require('graphology-metrics/centrality/pagerank');
  // The library multiplies its tolerance by the number of nodes, which stops a large graph far too early.
  const tolerance = Math.max(TOLERANCE / graph.order, NODE_NOISE);
  const ranks = pagerank(graph, { tolerance, maxIterations: MAX_ITERATIONS });
  return wholeScores('pagerank', graph.mapNodes(Number), (user) => ranks[user]);
}

function interactionGraph(topic: Topic): Graphology.DirectedGraph {
  const { corpus, visible } = topic.usage;
  const edges = new EdgeList();
  const addPost = (post: number) =>
    forEachAddressee(corpus, post, (user) => edges.add(corpus.posts.author[post], user));
  for (const post of postsOf(topic)) {
    addPost(post);
    for (const repost of rowOf(repostsOf(corpus), post)) if (visible[repost]) addPost(repost);
  }
  const { offsets, targets, weights } = edges.toCounts(corpus.users.count);
  const graph = new (require('graphology') as typeof Graphology).DirectedGraph();
  for (let user = 0; user < corpus.users.count; user++) {
    for (let edge = offsets[user]; edge < offsets[user + 1]; edge++) {
      graph.mergeEdge(user, targets[edge], { weight: weights[edge] });
    }
  }
  return graph;
}
