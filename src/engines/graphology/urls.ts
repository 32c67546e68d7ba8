// A link's score is the mean likes and reposts of the topic's posts that carry it (Daskalakis 2020).
import type { UrlSettings } from '../topic-backend.ts';
import { best, type PostGraph } from './graph.ts';
import { postsBy, topPosts, totalsOf } from './posts.ts';

/** `topic` holds the nodes of its hashtags. */
export function leadingUrls(
  graph: PostGraph,
  topic: string[],
  { by, likeWeight, minPosts, limit, evidence }: UrlSettings,
) {
  const postsOfTopic = new Set(topic.flatMap((hashtag) => graph.inNeighbors(hashtag)));
  const scored = Array.from(postsBy(graph, 'url', postsOfTopic), ([node, carriers]) => {
    const { posts, likes, reposts } = totalsOf(graph, carriers);
    const divisor = by === 'mean' ? posts : 1;
    const parts = { likes: (likeWeight * likes) / divisor, reposts: ((1 - likeWeight) * reposts) / divisor };
    return { node, carriers, score: parts.likes + parts.reposts, parts, posts, likes, reposts };
  }).filter(({ posts }) => posts >= minPosts);
  return best(scored, limit).map(({ node, carriers, ...scores }) => ({
    url: graph.getNodeAttribute(node, 'key'),
    ...scores,
    topPosts: topPosts(graph, carriers, evidence),
  }));
}
