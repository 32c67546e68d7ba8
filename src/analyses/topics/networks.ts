// The graphs that a person looks at. A node's key is its type and its own key: `hashtag:rain`, `user:x:1`.
import { UndirectedGraph } from 'graphology';
import { degreeOf, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { layOut } from '../layout.ts';
import { topOf } from '../ranking.ts';
import { describeHashtag } from '../rows.ts';
import { communitiesOf } from './communities.ts';
import { influencers } from './influencers.ts';
import { whyNoTopics } from './no-topics.ts';
import { withInfluence, withSimilarity } from './presets.ts';
import {
  type HashtagNetworkOptions,
  hashtagNetworkOptions,
  type NetworkReport,
  type TopicNetworkOptions,
  topicNetworkOptions,
} from './schemas.ts';
import { topicOf } from './topic.ts';
import { urls } from './urls.ts';
import { type CountMatrix, usageOf } from './usage.ts';

type Node = Omit<NetworkReport['results'][number], 'key'>;
export type Network = UndirectedGraph<Node, { weight: number }, Pick<NetworkReport, 'options' | 'warnings'>>;

const UNPLACED = { x: 0, y: 0 };

/** A topic's hashtags with its leading users and URLs. An edge's weight is a number of posts. */
export function topicGraph(corpus: Corpus, input: TopicNetworkOptions): Network {
  const options = withInfluence(parseOptions(topicNetworkOptions, input));
  const { followers: _followers, weights: _weights, ...urlOptions } = options;
  const leaders = influencers(corpus, { ...options, evidence: 0 });
  const { usage, tags: rows, query } = topicOf(corpus, options);
  const graph: Network = new UndirectedGraph();
  graph.replaceAttributes({ options, warnings: leaders.warnings });

  const tags = new Map<number, string>();
  for (const [rank, { hashtag, label, weight }] of leaders.topic.entries()) {
    const node = graph.addNode(`hashtag:${hashtag}`, {
      type: 'hashtag',
      label: query ?? `#${label}`,
      score: weight,
      ...UNPLACED,
    });
    tags.set(rows[rank], node);
  }
  const link = (node: string, { byEntry }: CountMatrix, entry: number) =>
    rowOf(byEntry, entry).forEach((tag, at) => {
      if (tags.has(tag))
        graph.addEdge(node, tags.get(tag), { weight: byEntry.weights[byEntry.offsets[entry] + at] });
    });
  for (const { id, platform, handle, score } of leaders.results) {
    const key = `${platform}:${id}`;
    const node = graph.addNode(`user:${key}`, {
      type: 'user',
      label: handle ? `@${handle}` : id,
      score,
      ...UNPLACED,
    });
    link(node, usage.authors, findString(corpus.users.keys, key));
  }
  for (const { url, score } of urls(corpus, { ...urlOptions, evidence: 0 }).results) {
    const node = graph.addNode(`url:${url}`, { type: 'url', label: url, score, ...UNPLACED });
    link(node, usage.urls, findString(corpus.urls.keys, url));
  }
  return layOut(graph);
}

/** The most used hashtags, each linked to its neighbours and marked with its topic. Weights are similarities. */
export function hashtagGraph(corpus: Corpus, input: HashtagNetworkOptions = {}): Network {
  const options = withSimilarity(parseOptions(hashtagNetworkOptions, input));
  const { limit, ...settings } = options;
  const { network, members } = communitiesOf(corpus, settings);
  const { posts } = usageOf(corpus, settings);
  const leaderOf = new Map(members.flatMap((tags) => tags.map((tag) => [tag, tags[0]])));
  const graph: Network = new UndirectedGraph();
  graph.replaceAttributes({ options, warnings: members.length > 0 ? [] : [whyNoTopics(corpus, options)] });

  const nodes = new Map<string, string>();
  for (const { index: tag, score } of topOf(leaderOf.keys(), limit, (other) => degreeOf(posts, other))) {
    const { hashtag, label } = describeHashtag(corpus, tag);
    const topic = stringAt(corpus.hashtags.keys, leaderOf.get(tag) ?? tag);
    const node = graph.addNode(`hashtag:${hashtag}`, {
      type: 'hashtag',
      label: `#${label}`,
      score,
      topic,
      ...UNPLACED,
    });
    nodes.set(String(tag), node);
  }
  network.forEachEdge((_, { weight }, source, target) => {
    if (nodes.has(source) && nodes.has(target))
      graph.addEdge(nodes.get(source), nodes.get(target), { weight });
  });
  return layOut(graph);
}

export function networkToReport(graph: Network): NetworkReport {
  return {
    results: graph.mapNodes((key, node) => ({ key, ...node })),
    edges: graph.mapEdges((_, { weight }, source, target) => ({ source, target, weight })),
    ...graph.getAttributes(),
  };
}
