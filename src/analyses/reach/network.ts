import { type Adjacency, EdgeList } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { followersOf } from '../../corpus/indexes.ts';
import { type Filter, filterOf, visiblePosts } from '../filter.ts';
import { forEachAddressee } from '../interactions.ts';

export interface NetworkOptions extends Filter {
  over: 'follows' | 'interactions';
}

/** From each user to their audience: those who follow them, or who reposted, quoted, answered or mentioned them. */
export function audienceOf(corpus: Corpus, options: NetworkOptions): Adjacency {
  return options.over === 'follows' ? followersOf(corpus) : interactorsOf(corpus, filterOf(options));
}

const interactorsOf = derivedWith(2, (corpus, filter: Filter) => {
  const visible = visiblePosts(corpus, filter);
  const edges = new EdgeList();
  for (let post = 0; post < visible.length; post++) {
    if (visible[post]) forEachAddressee(corpus, post, (user) => edges.add(user, corpus.posts.author[post]));
  }
  return edges.toAdjacency(corpus.users.count);
});
