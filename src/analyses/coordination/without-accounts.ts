import { type Adjacency, degreeOf, EdgeList } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { Presence } from '../../model/facts.ts';

export interface Remainder {
  corpus: Corpus;
  removed: { posts: number; reposts: number; likes: number };
}

/**
 * The corpus as if these accounts had kept silent. Everything keeps its number: their posts, and any repost of
 * those, become placeholders. A reported count loses only the reposts and likes that are known to be theirs.
 */
export function withoutAccounts(corpus: Corpus, isRemoved: (account: number) => boolean): Remainder {
  const { posts } = corpus;
  const isTheirs = (post: number) => post >= 0 && posts.author[post] >= 0 && isRemoved(posts.author[post]);
  const isGone = posts.presence.map((_, post) => Number(isTheirs(post) || isTheirs(posts.repostOf[post])));
  const likedBy = keepEdges(corpus.likedBy, (_, user) => !isRemoved(user));
  const removed = { posts: 0, reposts: 0, likes: corpus.likedBy.targets.length - likedBy.targets.length };
  const engagement = engagementOf(corpus);
  const likes = engagement.likes.map(
    (count, post) => count - degreeOf(corpus.likedBy, post) + degreeOf(likedBy, post),
  );
  const reposts = engagement.reposts.slice();
  for (let post = 0; post < posts.count; post++) {
    if (!isTheirs(post)) continue;
    const original = posts.repostOf[post];
    removed[original < 0 ? 'posts' : 'reposts']++;
    if (original >= 0) reposts[original]--;
  }
  const references = (column: Int32Array) => column.map((target, post) => (isGone[post] ? -1 : target));
  const lists = (edges: Adjacency) => keepEdges(edges, (post) => !isGone[post]);
  const remaining = {
    ...posts,
    presence: posts.presence.map((presence, post) => (isGone[post] ? Presence.placeholder : presence)),
    author: references(posts.author),
    replyTo: references(posts.replyTo),
    repostOf: references(posts.repostOf),
    quoteOf: references(posts.quoteOf),
    hashtags: lists(posts.hashtags),
    urls: lists(posts.urls),
    mentions: lists(posts.mentions),
    likes,
    reposts,
  };
  // Without the snapshot, or its word index would be stored as that of the whole data.
  return { corpus: { ...corpus, posts: remaining, likedBy, snapshot: undefined }, removed };
}

function keepEdges(
  { offsets, targets }: Adjacency,
  keeps: (row: number, target: number) => boolean,
): Adjacency {
  const kept = new EdgeList();
  for (let row = 0; row + 1 < offsets.length; row++) {
    for (let edge = offsets[row]; edge < offsets[row + 1]; edge++)
      if (keeps(row, targets[edge])) kept.add(row, targets[edge]);
  }
  return kept.toAdjacency(offsets.length - 1);
}
