// Fetches the part of the graph that a ranking needs, and hands it to the code that scores it.
import type { Subject, TopicBackend } from '../topic-backend.ts';
import { addNode, addPost, emptyGraph, nodeOf, type PostGraph } from './graph.ts';
import { leadingUsers } from './influencers.ts';
import { postsBy, topPosts } from './posts.ts';
import { similarTo } from './similarity.ts';
import type { PostSource } from './source.ts';
import { leadingUrls } from './urls.ts';

export function backendOf(source: PostSource): TopicBackend {
  // One answer may rank its topic more than once.
  let topicGraph: Promise<[PostGraph, string[]]> | undefined;
  const graphOf = (subject: Subject) => (topicGraph ??= fetchTopic(source, subject));
  return {
    ...source,
    users: async (subject, settings) => leadingUsers(...(await graphOf(subject)), settings),
    urls: async (subject, settings) => leadingUrls(...(await graphOf(subject)), settings),

    async similar(tag, { limit, evidence, exclude, ...similarity }) {
      const graph = await fetchNeighbourhood(source, tag, similarity.span === 'all');
      const own = addNode(graph, { type: 'hashtag', key: tag });
      const excluded = exclude.map((name) => nodeOf('hashtag', name));
      const rows = similarTo(graph, own, similarity, limit, excluded);
      const hashtags = rows.map(({ node }) => graph.getNodeAttribute(node, 'key'));
      const labels = new Map((await source.hashtags(hashtags)).map(({ hashtag, label }) => [hashtag, label]));

      // The evidence is each neighbour's posts by people who also used the hashtag.
      const authors = postsBy(graph, 'user', graph.inNeighbors(own));
      const [detailed, neighbours] = await fetchTopic(source, { hashtags: evidence > 0 ? hashtags : [] });
      const isShared = (post: string) => detailed.someInNeighbor(post, (user) => authors.has(user));
      return rows.map(({ node: _, ...scores }, place) => ({
        hashtag: hashtags[place],
        label: labels.get(hashtags[place]) ?? hashtags[place],
        ...scores,
        topPosts:
          evidence > 0
            ? topPosts(detailed, detailed.filterInNeighbors(neighbours[place], isShared), evidence)
            : [],
      }));
    },
  };
}

async function fetchNeighbourhood(source: PostSource, tag: string, withCounts: boolean): Promise<PostGraph> {
  const graph = emptyGraph();
  const posts = await source.neighbourhood(tag);
  for (const post of posts) addPost(graph, post);
  const names = withCounts ? [...new Set(posts.flatMap(({ hashtags }) => hashtags))] : [];
  for (const { hashtag, ...counts } of await source.counts(names)) {
    addNode(graph, { type: 'hashtag', key: hashtag, counts });
  }
  return graph;
}

/** The topic's posts, and the nodes of its hashtags. A query's matches stand in for one hashtag, without a name. */
async function fetchTopic(source: PostSource, subject: Subject): Promise<[PostGraph, string[]]> {
  const graph = emptyGraph();
  const names = 'query' in subject ? [''] : subject.hashtags;
  for (const post of await source.posts(subject)) {
    addPost(graph, 'query' in subject ? { ...post, hashtags: names } : post);
  }
  return [graph, names.map((key) => addNode(graph, { type: 'hashtag', key }))];
}
