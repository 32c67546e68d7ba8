// An account's own date or count often stands under a name that a post's could have.
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';

const MIN_REPEATS = 5;
/** An account's count may grow while its posts are collected. */
const MIN_STEADY_SHARE = 0.9;

/** Whether the column stays the same through each author's different posts, and differs between authors. */
export function isPerAuthor(column: Column, claims: Claims): boolean {
  const authors = claims.first('post.authorId') ?? claims.first('post.handle') ?? claims.first('post.name');
  const texts = claims.first('post.text');
  if (!authors || !texts) return false;
  const lastRows = new Map<string, number>();
  const steady = new Set<string>();
  let [repeats, same] = [0, 0];
  column.cells.forEach((cell, row) => {
    const author = authors.cells[row];
    if (cell === undefined || author === undefined) return;
    const last = lastRows.get(author);
    lastRows.set(author, row);
    // Small counts are the same by chance.
    if (last === undefined || texts.cells[last] === texts.cells[row] || Number(cell) < 3) return;
    repeats++;
    if (column.cells[last] !== cell) return;
    same++;
    steady.add(cell);
  });
  return repeats >= MIN_REPEATS && same >= repeats * MIN_STEADY_SHARE && steady.size > 1;
}

export function dropAuthorsCounts(claims: Claims): void {
  for (const slot of ['post.likes', 'post.reposts'] as const) {
    for (const { column } of claims.in(slot)) {
      if (isPerAuthor(column, claims))
        claims.refuse(column, "it is the same in all of an author's posts", slot);
    }
  }
}
