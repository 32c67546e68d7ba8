// Beside a post's own time may stand those of its collection and of its author's account, under names as good.
import { quote } from '../../../model/errors.ts';
import { unexplained } from './by-values.ts';
import { type Claims, MAPPED } from './claims.ts';
import type { Column } from './column.ts';
import { isPerAuthor } from './per-author.ts';
import { isLongAfterId, isMomentOfId, isSameMoment, readingsOf } from './times.ts';

const MIN_ROWS = 10;
const SLOT = 'post.createdAt';

export function preferOwnTime(claims: Claims): void {
  const [named] = claims.in(SLOT);
  if (!named || named.score === MAPPED || !named.column.holds('time')) return;
  const first = named.column;
  const differs = (column: Column) =>
    column.holds('time') && first.agreement(column, (a, b) => isSameMoment(a, b) || isSameMoment(b, a)) < 0.5;
  const rivals = claims
    .in(SLOT)
    .slice(1)
    .map(({ column }) => column)
    .filter(differs);
  const unnamed = unexplained(claims).filter((column) => column.isMostlyFilled && differs(column));
  const ids = claims.first('post.id') ?? claims.first('post.permalink');
  const isProven = (column: Column) => ids !== undefined && column.agreement(ids, isMomentOfId) > 0.9;
  const isAccounts = (column: Column) => column.filled[0].length > 10 && isPerAuthor(column, claims);

  function choose(own: Column, reason: string, isGuess = false): void {
    if (own !== first || isGuess) claims.grant({ column: own, slot: SLOT, score: 0, reason, isGuess }, true);
    for (const column of [first, ...rivals])
      if (column !== own) claims.refuse(column, `${quote(own.written)} holds the posts' own times`);
  }

  const others = [...rivals, ...unnamed];
  const proven = others.length > 0 ? [first, ...others].find(isProven) : undefined;
  const earlier = others.find((column) => isCollectedAfter(first, column) && !isAccounts(column));
  if (proven) choose(proven, 'it holds the times at which the ids were made');
  else if (isAccounts(first) && !isProven(first)) {
    const own = others.find((column) => !isAccounts(column));
    if (own)
      choose(own, `${quote(first.written)} is the same in all of an author's posts`, !rivals.includes(own));
    else choose(first, "its name, though it is the same in all of an author's posts", true);
  } else if (earlier) choose(earlier, `${quote(first.written)} looks like the time of collection`, true);
  else if (ids && first.filled.length >= MIN_ROWS && first.agreement(ids, isLongAfterId) > 0.9)
    choose(first, 'its name, though the ids were made days earlier', true);
  else {
    for (const column of rivals) {
      if (isAccounts(column) || isCollectedAfter(column, first))
        claims.refuse(column, 'it holds other times');
      else claims.contest(column, `${quote(first.written)} was preferred, and holds other times`, SLOT);
    }
  }
}

/** Collecting comes after posting, and takes a small part of the time over which the posts were made. */
function isCollectedAfter(later: Column, earlier: Column): boolean {
  const pairs = later.beside(earlier).map((cells) => cells.map((cell) => readingsOf(cell)[0]));
  function span(side: number): number {
    const times = pairs.map((pair) => pair[side]);
    return Math.max(...times) - Math.min(...times);
  }
  return pairs.every(([laterMs, earlierMs]) => laterMs > earlierMs) && span(0) * 10 < span(1);
}
