import type { PostRow } from '../../analyses/report.ts';
import { best, type PostGraph, sum } from './graph.ts';

export function postRow(graph: PostGraph, post: string): PostRow {
  return graph.getNodeAttribute(post, 'row') as PostRow;
}

export function totalsOf(graph: PostGraph, posts: string[]) {
  const rows = posts.map((post) => postRow(graph, post));
  return {
    posts: rows.length,
    likes: sum(rows.map(({ likes }) => likes)),
    reposts: sum(rows.map(({ reposts }) => reposts)),
  };
}

/** The most liked and reposted. */
export function topPosts(graph: PostGraph, posts: string[], limit: number): PostRow[] {
  if (limit === 0) return [];
  const scored = posts.map((node) => {
    const row = postRow(graph, node);
    return { node, row, score: row.likes + row.reposts };
  });
  return best(scored, limit).map(({ row }) => row);
}

/** Sorts posts by their author or by their URLs. */
export function postsBy(
  graph: PostGraph,
  type: 'user' | 'url',
  posts: Iterable<string>,
): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const post of posts) {
    graph.forEachNeighbor(post, (node, attributes) => {
      if (attributes.type === type) (groups.get(node) ?? groups.set(node, []).get(node))?.push(post);
    });
  }
  return groups;
}
