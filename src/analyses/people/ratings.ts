import { EdgeList, rowOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { type Filter, filterOf, visiblePosts } from '../filter.ts';

/** How often each user mentioned each other user. A repost is one mention of its original's author. */
export function ratingsOf(corpus: Corpus, filter: Filter): WeightedAdjacency {
  return cachedRatings(corpus, filterOf(filter));
}

const cachedRatings = derivedWith(4, (corpus, filter: Filter) => {
  const { author, repostOf, mentions, count } = corpus.posts;
  const visible = visiblePosts(corpus, filter);
  const edges = new EdgeList();
  for (let post = 0; post < count; post++) {
    if (!visible[post]) continue;
    const mentioned = repostOf[post] < 0 ? rowOf(mentions, post) : [author[repostOf[post]]];
    for (const account of mentioned) if (account !== author[post]) edges.add(author[post], account);
  }
  return edges.toCounts(corpus.users.count);
});
