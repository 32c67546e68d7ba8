// The graph that the rankings read: (user) → (post) → (hashtag), and (post) → (url). It holds only posts that count.
import { DirectedGraph } from 'graphology';
import { roundScore } from '../../analyses/ranking.ts';
import type { PostRow } from '../../analyses/report.ts';
import { compareKeys } from '../../model/keys.ts';

type NodeType = 'user' | 'post' | 'hashtag' | 'url';

/** A hashtag's posts for each of its authors, and for each of its URLs. */
export type Counts = Record<'user' | 'url', number[]>;

interface Attributes {
  type: NodeType;
  /** `platform:id`, a hashtag's name, or an address. */
  key: string;
  /** Of a hashtag whose posts are not all in the graph. */
  counts?: Counts;
  /** Of a user. */
  followers?: number;
  /** Of a post in the topic. */
  row?: PostRow;
}

export type PostGraph = DirectedGraph<Attributes>;

export interface Post {
  key: string;
  author: string | null;
  hashtags: string[];
  urls: string[];
  /** Similarity needs neither of these. */
  followers?: number;
  row?: PostRow;
}

export function emptyGraph(): PostGraph {
  return new DirectedGraph();
}

export function nodeOf(type: NodeType, key: string): string {
  return `${type}:${key}`;
}

export function addNode(graph: PostGraph, attributes: Attributes): string {
  return graph.mergeNode(nodeOf(attributes.type, attributes.key), attributes)[0];
}

export function addPost(graph: PostGraph, { key, author, hashtags, urls, followers, row }: Post): void {
  const post = addNode(graph, { type: 'post', key, row });
  if (author !== null) graph.mergeEdge(addNode(graph, { type: 'user', key: author, followers }), post);
  for (const name of hashtags) graph.mergeEdge(post, addNode(graph, { type: 'hashtag', key: name }));
  for (const url of urls) graph.mergeEdge(post, addNode(graph, { type: 'url', key: url }));
}

/** Highest score first, and equal scores by key. */
export function best<Item extends { node: string; score: number }>(items: Item[], limit: number): Item[] {
  return items
    .sort((a, b) => roundScore(b.score) - roundScore(a.score) || compareKeys(a.node, b.node))
    .slice(0, limit);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
