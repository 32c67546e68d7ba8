import type { Corpus } from '../../corpus/corpus.ts';
import type { Query } from '../../model/query/tree.ts';
import { postsWithTerm } from './term-posts.ts';

/** 1 for each post that matches, as `matchesPost` would say. The array is the caller's to change. */
export function matchingPosts(corpus: Corpus, query: Query): Uint8Array {
  if (query.kind === 'not') {
    const mask = matchingPosts(corpus, query.part);
    for (let post = 0; post < mask.length; post++) mask[post] ^= 1;
    return mask;
  }
  if (!('parts' in query)) return postsWithTerm(corpus, query);
  const mask = matchingPosts(corpus, query.parts[0]);
  for (const part of query.parts.slice(1)) {
    const other = matchingPosts(corpus, part);
    if (query.kind === 'and') for (let post = 0; post < mask.length; post++) mask[post] &= other[post];
    else for (let post = 0; post < mask.length; post++) mask[post] |= other[post];
  }
  return mask;
}
