// A table of comments also names the post that they stand under, in words that would otherwise be the row's own.
import { isRounded } from '../tables/ids.ts';
import type { Claim } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot } from './fields.ts';

/** The same claims, with those that describe another post than the row's given to that post. */
export function withRowPost(claims: Claim[]): Claim[] {
  const own = (slot: Slot) => claims.filter((claim) => claim.slot === slot && !claim.isGuess);
  const texts = own('post.text').sort((a, b) => b.score - a.score);
  const ids = own('post.id').map(({ column }) => column);
  const hasReplyText = texts.some(({ column }) => isReply(column));
  const holdsComments = ids.some(
    (column) => column.says('comment') && !isSparse(column) && (hasReplyText || !isReply(column)),
  );
  const text = (texts.find(({ column }) => column.says('comment')) ?? texts[0])?.column;
  const shared = ids.filter((column) => text && isSharedByPosts(column, text));
  const parents = claims.filter(({ slot }) => slot === 'parent.id').map(({ column }) => column);
  const hasOwnId = ids.some((column) => !column.says('post') && !isRowNumber(column));

  function namesThread(column: Column): boolean {
    if (holdsComments || shared.includes(column)) return true;
    const isParent = (parent: Column) => parent.agreement(column, (a, b) => a.replace(/^t3_/, '') === b) > 0;
    return hasOwnId && ids.includes(column) && parents.some(isParent);
  }

  return claims.flatMap((claim): Claim[] => {
    const { column, slot } = claim;
    if (!slot.startsWith('post.')) return [claim];
    const moved = (to: string): Claim[] => [{ ...claim, slot: slot.replace('post', to) as Slot }];
    if (column.says('comment')) {
      if (slot === 'post.id' && !holdsComments && isReply(column) && ids.length > 1) return moved('parent');
      return [{ ...claim, score: claim.score + (holdsComments || shared.length > 0 ? 5 : -2) }];
    }
    if (column.says('post') && slot !== 'post.posts' && slot !== 'post.kind' && namesThread(column))
      return moved('root');
    if (slot === 'post.title' && holdsComments && texts.length > 0 && column.variety < 1)
      return moved('root');
    return slot === 'post.id' && shared.includes(column) ? [] : [claim];
  });
}

function isReply({ name }: Column): boolean {
  return name.words.includes('reply');
}

function isSparse(column: Column): boolean {
  return column.cells.length > 0 && !column.isMostlyFilled;
}

export function isRowNumber({ filled }: Column): boolean {
  const first = Number(filled[0]);
  return first <= 1 && filled.every((cell, at) => Number(cell) === first + at);
}

/** Whether many rows have one id and different texts. A spreadsheet's rounding does that too, and has its own remedy. */
function isSharedByPosts(ids: Column, texts: Column): boolean {
  const textById = new Map<string, string>();
  let clashes = 0;
  ids.cells.forEach((id, row) => {
    const start = texts.cells[row]?.slice(0, 15);
    if (id === undefined || start === undefined || id.endsWith('000') || isRounded(id)) return;
    if ((textById.get(id) ?? start) !== start) clashes++;
    textById.set(id, start);
  });
  return clashes > ids.filled.length * (ids.says('post') ? 0.2 : 0.6);
}
