// Fields that no name accounts for, found by the values alone.
import { postAt } from '../tables/addresses.ts';
import { kindNamed } from '../tables/labels.ts';
import { isSameText } from './assign.ts';
import type { Claim, Claims } from './claims.ts';
import type { Column } from './column.ts';
import type { Slot } from './fields.ts';
import { isAddressOf } from './own-address.ts';
import { NEUTRAL_CONCEPTS } from './patterns.ts';
import { isRowNumber } from './row-subject.ts';
import { SHAPES, type Shape } from './shapes.ts';
import { isMomentOfId, isTimeOfId } from './times.ts';

/** Filled, unused, and with a name that tells nothing against it. */
export function unexplained(claims: Claims, ...alsoAllowed: string[]): Column[] {
  const allowed = [...NEUTRAL_CONCEPTS, ...alsoAllowed];
  return claims
    .free()
    .filter(({ isEmpty, name }) => !isEmpty && name.concepts.every((concept) => allowed.includes(concept)));
}

function take(claims: Claims, slot: Slot, column: Column | undefined, reason: string, isGuess = false): void {
  if (column && !claims.has(slot)) claims.grant({ column, slot, score: 0, reason, isGuess });
}

function holding(claims: Claims, shape: Shape, ...alsoAllowed: string[]): Column[] {
  return unexplained(claims, ...alsoAllowed).filter((column) => column.isMostlyFilled && column.holds(shape));
}

/** Values of these shapes can be nothing else, so they need no warning unless several columns have them. */
export function claimPlainShapes(claims: Claims): void {
  // The page that was scraped may have a better name than the post's address.
  if (holding(claims, 'address', 'id', 'uri', 'url').length > 0) {
    for (const { column } of claims.in('post.permalink'))
      if (!column.isEmpty && column.share('address') === 0)
        claims.refuse(column, 'it holds no addresses of posts');
  }
  for (const [slot, shape, ...allowed] of [
    ['post.id', 'atUri', 'id', 'uri', 'url'],
    ['post.id', 'fullname', 'id'],
    ['post.permalink', 'address', 'id', 'uri', 'url'],
    ['post.authorId', 'did', 'user', 'id', 'did'],
    ['post.platform', 'network', 'kind', 'name'],
  ] as [Slot, Shape, ...string[]][]) {
    const found = holding(claims, shape, ...allowed).filter(
      (column) => shape !== 'network' || column.share(shape) === 1,
    );
    const [best] = found.sort((a, b) => b.variety - a.variety);
    take(claims, slot, best, `it holds ${SHAPES[shape][1]}`, found.length > 1);
  }
  const isRelation = (cell: string) => !['post', 'other', undefined].includes(kindNamed(cell));
  const kinds = holding(claims, 'kind', 'kind').find((column) => column.filled.some(isRelation));
  take(claims, 'post.kind', kinds, 'it holds kinds of post');

  const addresses = claims.first('post.permalink');
  if (!addresses) return;
  const agreeing = (test: (address: string, cell: string) => boolean, ...allowed: string[]) =>
    unexplained(claims, ...allowed).find((column) => addresses.agreement(column, test) > 0.9);
  take(claims, 'post.id', agreeing(isAddressOf, 'id'), "it holds the ids in the posts' addresses");
  const isAuthor = (address: string, cell: string) =>
    postAt(address)?.handle?.toLowerCase() === cell.replace(/^@/, '').toLowerCase();
  take(
    claims,
    'post.handle',
    agreeing(isAuthor, 'user', 'name'),
    "it holds the handles in the posts' addresses",
  );
}

export function guessText(claims: Claims): void {
  const isSettled = ({ column }: Claim) => !column.isEmpty || !claims.isOpen(column);
  if (claims.in('post.text').some(isSettled)) return;
  const title = claims.in('post.title').find(isSettled)?.column;
  // Under a title, only what differs from post to post as the title does can be its body.
  const isBody = (column: Column) =>
    !title || (column.variety > 0.9 * title.variety && column.agreement(title, isSameText) < 0.5);
  const wealth = (column: Column) => [...new Set(column.filled)].join('').length;
  const [best] = holding(claims, 'prose', 'bio', 'text')
    .filter(isBody)
    .sort((a, b) => wealth(b) - wealth(a));
  if (best)
    claims.grant({ column: best, slot: 'post.text', score: 0, reason: 'it holds prose', isGuess: true });
}

export function guessTheRest(claims: Claims): void {
  claimTimedIds(claims);
  const unique = holding(claims, 'longNumber').filter(
    (column) => column.variety > 0.9 && !column.holds('time'),
  );
  if (!claims.has('post.permalink'))
    take(claims, 'post.id', unique[0], 'it holds long numbers that differ', true);
  if (!claims.has('post.createdAt', 'post.indexedAt')) guessTime(claims);
  guessTimeOfDay(claims);
  if (!claims.has('post.handle', 'post.name')) guessHandle(claims);
  guessReferences(claims);
}

/** Whatever their column is called, numbers that hold their rows' times are the posts' ids. */
function claimTimedIds(claims: Claims): void {
  const [named] = claims.in('post.id');
  if (named && !(claims.isOpen(named.column) && isRowNumber(named.column))) return;
  if (named && claims.has('parent.id') && !claims.first('parent.id')?.holds('postId')) return;
  const times = [...claims.in('post.createdAt').map(({ column }) => column), ...holding(claims, 'time')];
  const ids = claims
    .free()
    .find(
      (column) =>
        column.isMostlyFilled &&
        column.variety > 0.9 &&
        (column.holds('longNumber') || column.holds('recordKey')) &&
        !column.says('parent', 'root', 'reposted', 'quoted') &&
        times.some((time) => time.agreement(column, isMomentOfId) > 0.9),
    );
  if (ids && named) claims.refuse(named.column, 'it numbers the rows');
  take(claims, 'post.id', ids, 'it holds ids that were made at the times of their rows');
}

function guessTime(claims: Claims): void {
  const ids = claims.first('post.id');
  const times = holding(claims, 'time');
  const proven = times.find((column) => ids && column.agreement(ids, isTimeOfId) > 0.9);
  take(claims, 'post.createdAt', proven, 'it holds the times at which the ids were made');
  // A time of collection hardly varies, and ten digits may as well be a user's id.
  const merit = (column: Column) => column.variety + column.share('writtenTime');
  take(claims, 'post.createdAt', times.sort((a, b) => merit(b) - merit(a))[0], 'it holds times', true);
}

function guessTimeOfDay(claims: Claims): void {
  const days = claims.first('post.createdAt');
  if (!days?.holds('writtenTime') || days.filled[0].includes(':')) return;
  const clock = holding(claims, 'clock').find((column) => column.filled[0].includes(':'));
  take(claims, 'post.timeOfDay', clock, 'it holds times of day, which the dates lack', true);
}

function guessHandle(claims: Claims): void {
  const texts = claims.first('post.text')?.filled.join(' ').toLowerCase() ?? '';
  const mentioned = new Set(texts.match(/(?<=@)\w+/g));
  const handles = holding(claims, 'handle').filter((column) => !column.holds('language'));
  // `source` is the posting app, except in tables that describe an account and name it nowhere else.
  const describesAccount = claims.columns.some(({ name }) => name.words.join() === 'verified');
  const source = handles.find(({ name }) => describesAccount && name.words.join() === 'source');
  if (!claims.has('post.authorId'))
    take(claims, 'post.handle', source, 'it holds handles, and "verified" is about them');
  const likely = handles.find(
    (column) =>
      column.holds('markedHandle') || column.shareWhere((cell) => mentioned.has(cell.toLowerCase())) > 0.2,
  );
  take(claims, 'post.handle', likely, 'it holds handles', true);
}

/** Columns that hold the ids of other rows. */
export function referringColumns(claims: Claims, ...alsoAllowed: string[]): Column[] {
  const ids = claims.first('post.id');
  if (!ids) return [];
  const known = new Set(ids.filled.filter((id) => id.length > 4 || /\D/.test(id)));
  return unexplained(claims, 'id', 'uri', ...alsoAllowed).filter((column) =>
    column.cells.some((cell, row) => cell !== undefined && cell !== ids.cells[row] && known.has(cell)),
  );
}

/** The rows that fill such a column show what it means: reposts start with `RT`, and replies with a handle. */
function guessReferences(claims: Claims): void {
  const [ids, texts] = [claims.first('post.id'), claims.first('post.text')];
  if (!ids || !texts) return;
  for (const column of referringColumns(claims)) {
    const starts = (start: string) => column.agreement(texts, (_, text) => text.startsWith(start)) > 0.8;
    const reason = 'it holds the ids of other rows';
    if (column.agreement(ids, (a, b) => a === b) > 0) take(claims, 'root.id', column, reason, true);
    else if (starts('RT @')) take(claims, 'reposted.id', column, reason, true);
    else if (starts('@')) take(claims, 'parent.id', column, reason, true);
  }
}
