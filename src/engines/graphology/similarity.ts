// Hashtags are similar when the same people and the same links use them (Daskalakis 2020).
import type { Similarity } from '../../analyses/topics/presets.ts';
import { best, type PostGraph, sum } from './graph.ts';
import { postsBy } from './posts.ts';

/** The hashtags most like `hashtag`. `excluded` holds nodes. */
export function similarTo(
  graph: PostGraph,
  hashtag: string,
  similarity: Similarity,
  limit: number,
  excluded: string[],
) {
  const { userWeight, minSharedUsers, minSharedUrls } = similarity;
  const byUsers = comparer(graph, hashtag, 'user', similarity);
  const byUrls = comparer(graph, hashtag, 'url', similarity);
  const scored = graph
    .filterNodes((node, { type }) => type === 'hashtag' && node !== hashtag && !excluded.includes(node))
    .map((node) => {
      const [userScore, sharedUsers] = byUsers(node);
      const [urlScore, sharedUrls] = byUrls(node);
      const score = userWeight * userScore + (1 - userWeight) * urlScore;
      return { node, score, userScore, urlScore, sharedUsers, sharedUrls };
    })
    .filter((row) => row.score > 0 && row.sharedUsers >= minSharedUsers && row.sharedUrls >= minSharedUrls);
  return best(scored, limit);
}

/** A hashtag's vector holds its posts for each author, or for each URL. Compares another's with that of `hashtag`. */
function comparer(graph: PostGraph, hashtag: string, type: 'user' | 'url', similarity: Similarity) {
  const { measure, span, counts } = similarity;
  const amount = (posts: number) => (counts === 'log' ? 1 + Math.log(posts) : posts);
  const squares = (vector: number[]) => sum(vector.map((posts) => amount(posts) ** 2));
  function vectorOf(node: string) {
    const groups = postsBy(graph, type, graph.inNeighbors(node));
    const vector = new Map(Array.from(groups, ([entry, posts]) => [entry, posts.length]));
    return { vector, whole: squares(graph.getNodeAttribute(node, 'counts')?.[type] ?? [...vector.values()]) };
  }
  const own = vectorOf(hashtag);

  return (node: string): [score: number, shared: number] => {
    const other = vectorOf(node);
    const shared = [...other.vector.keys()].filter((entry) => own.vector.has(entry));
    if (shared.length === 0) return [0, 0];
    const [a, b] = [own, other].map(({ vector }) => shared.map((entry) => vector.get(entry) as number));
    const ab = sum(a.map((posts, place) => amount(posts) * amount(b[place])));
    const [aa, bb] = span === 'all' ? [own.whole, other.whole] : [squares(a), squares(b)];
    const cosine = Math.min(1, ab / Math.sqrt(aa * bb));
    // A squared distance this small is rounding error.
    const euclidean = aa + bb - 2 * ab < 1e-9 ? 1 : 1 / (1 + Math.sqrt(aa + bb - 2 * ab));
    return [{ cosine, euclidean, mean: (cosine + euclidean) / 2 }[measure], shared.length];
  };
}
