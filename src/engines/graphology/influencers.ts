// A user's share of each hashtag's reposts, likes and followers (Daskalakis 2020).
import type { UserRow } from '../../analyses/report.ts';
import { ratio } from '../../analyses/rows.ts';
import { halvingWeights } from '../../analyses/topics/common.ts';
import type { UserSettings } from '../topic-backend.ts';
import { best, type PostGraph, sum } from './graph.ts';
import { postRow, postsBy, topPosts, totalsOf } from './posts.ts';

type Parts = Record<'reposts' | 'likes' | 'followers', number>;

/** `topic` holds the nodes of its hashtags, in order. */
export function leadingUsers(graph: PostGraph, topic: string[], options: UserSettings) {
  const [repostWeight, likeWeight, followerWeight] = options.weights;
  const followersOf = (user: string) => graph.getNodeAttribute(user, 'followers') ?? 0;
  const partsOf = new Map<string, Parts>();
  for (const [rank, weight] of halvingWeights(topic.length).entries()) {
    const posts = graph.inNeighbors(topic[rank]);
    const authors = postsBy(graph, 'user', posts);
    const all = totalsOf(graph, posts);
    const allFollowers = sum(Array.from(authors.keys(), (user) => Math.log1p(followersOf(user))));
    for (const [user, written] of authors) {
      const own = totalsOf(graph, written);
      const audience =
        options.followers === 'raw' ? followersOf(user) : ratio(Math.log1p(followersOf(user)), allFollowers);
      const parts = partsOf.get(user) ?? { reposts: 0, likes: 0, followers: 0 };
      parts.reposts += weight * repostWeight * ratio(own.reposts, all.reposts);
      parts.likes += weight * likeWeight * ratio(own.likes, all.likes);
      parts.followers += weight * followerWeight * audience;
      partsOf.set(user, parts);
    }
  }

  const scored = Array.from(partsOf, ([node, parts]) => ({ node, parts, score: sum(Object.values(parts)) }));
  return best(scored, options.limit).map(({ node, score, parts }) => {
    const posts = graph.filterOutNeighbors(node, (post) => topic.some((tag) => graph.hasEdge(post, tag)));
    return {
      ...(postRow(graph, posts[0]).author as UserRow),
      score,
      parts,
      ...totalsOf(graph, posts),
      followers: followersOf(node),
      topPosts: topPosts(graph, posts, options.evidence),
    };
  });
}
