// Rows with one id become one post, so a column that only seems to hold the posts' ids loses posts.
import { isRounded } from '../tables/ids.ts';
import { isSameText } from './assign.ts';
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';

const MIN_AUTHORS = 2;
const MIN_CLASHES = 3;

export function checkOwnIds(claims: Claims): void {
  const [named] = claims.in('post.id');
  const texts = claims.first('post.text');
  const authors = claims.first('post.handle') ?? claims.first('post.authorId') ?? claims.first('post.name');
  if (!texts || !authors) return;
  // An id that most rows share was never granted.
  const unused = claims.free().find(({ name }) => name.concepts.join() === 'id' && name.unknown.length === 0);
  const ids = named?.column ?? unused;
  if (!ids || !claims.isOpen(ids)) return;
  const clashes = clashesOf(ids, texts);
  const across = clashes.filter(([a, b]) => authors.cells[a] !== authors.cells[b]);
  const repeated = new Set(clashes.map(([row]) => authors.cells[row]));
  if (across.length === 0 && repeated.size >= MIN_AUTHORS && clashesOf(authors, ids, isEqual).length === 0) {
    const reason = "it is the same in all of an author's posts";
    if (claims.has('post.authorId')) claims.refuse(ids, reason);
    else claims.grant({ column: ids, slot: 'post.authorId', score: 0, reason });
  } else if (named && across.length >= MIN_CLASHES && !isPlaceInThread(ids, claims)) {
    const reason = 'its name, though rows with other authors and texts share its values, and are merged';
    claims.grant({ ...named, reason, isGuess: true }, true);
  }
}

function isEqual(a: string, b: string): boolean {
  return a === b;
}

/** Such a number starts anew in each thread, and is read together with it. */
function isPlaceInThread(ids: Column, claims: Claims): boolean {
  return ids.holds('place') && claims.has('root.id', 'root.permalink');
}

/** Pairs of rows with one exact key and different values. */
function clashesOf(keys: Column, values: Column, isSame = isSameText): [number, number][] {
  const firstRows = new Map<string, number>();
  const clashes: [number, number][] = [];
  keys.cells.forEach((key, row) => {
    const value = values.cells[row];
    if (key === undefined || value === undefined) return;
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, row);
    else if (!isSame(values.cells[first] as string, value) && !key.endsWith('000') && !isRounded(key))
      clashes.push([first, row]);
  });
  return clashes;
}
