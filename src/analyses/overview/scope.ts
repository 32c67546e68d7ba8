import { type Adjacency, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { type Filter, visiblePosts } from '../filter.ts';

/** 1 for each post that passes a filter, and for what those posts bring with them. */
export interface Scope {
  posts: Uint8Array;
  /** Their authors, and those whom they mention. */
  users: Uint8Array;
  hashtags: Uint8Array;
  urls: Uint8Array;
}

export function scopeOf(corpus: Corpus, filter: Filter): Scope {
  const { author, repostOf } = corpus.posts;
  const posts = visiblePosts(corpus, filter);
  const reached = (edges: Adjacency, count: number) => {
    const mask = new Uint8Array(count);
    for (let post = 0; post < posts.length; post++) {
      if (posts[post])
        for (const target of rowOf(edges, repostOf[post] < 0 ? post : repostOf[post])) mask[target] = 1;
    }
    return mask;
  };
  const users = reached(corpus.posts.mentions, corpus.users.count);
  for (let post = 0; post < posts.length; post++)
    if (posts[post] && author[post] >= 0) users[author[post]] = 1;
  return {
    posts,
    users,
    hashtags: reached(corpus.posts.hashtags, corpus.hashtags.count),
    urls: reached(corpus.posts.urls, corpus.urls.count),
  };
}
