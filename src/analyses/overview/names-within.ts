import { MAX_LIMIT } from '../../model/options.ts';
import { type Filter, isFiltered } from '../filter.ts';

/** A search by name that keeps, under a filter, only what has posts that pass it. */
export function namesWithin(
  options: Filter & { query: string; limit: number },
  find: (limit: number) => number[],
  postsOf: (found: number) => number,
): number[] {
  if (!isFiltered(options)) return find(options.limit);
  const found = find(MAX_LIMIT).filter((index) => postsOf(index) > 0);
  if (options.query === '') found.sort((a, b) => postsOf(b) - postsOf(a) || a - b);
  return found.slice(0, options.limit);
}
