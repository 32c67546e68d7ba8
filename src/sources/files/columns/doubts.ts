// What a user should check about a table's columns, and the `--map` that would change it.
import { quote } from '../../../model/errors.ts';
import { unexplained } from './by-values.ts';
import type { Claims } from './claims.ts';
import type { Column } from './column.ts';
import { mapFlag, pairFor, UNUSED } from './column-map.ts';
import { labelOf, type Slot } from './fields.ts';
import type { Judgement } from './judge.ts';
import { unjoinedLinks, unusedLinks } from './link-doubts.ts';
import { isPerAuthor } from './per-author.ts';
import { isRowNumber } from './row-subject.ts';

export interface Doubt {
  warning: string;
  /** Pairs for `--map`, any of which may answer it. */
  map: string[];
}

export type Essential = 'text' | 'time' | 'author' | 'counts';

const MAX_LISTED = 12;
/** The fields whose absence changes a ranking. */
const WEIGHTY =
  /^post\.(?:text|title|createdAt|authorId|handle|likes|reposts|followers)$|^(?:parent|reposted|quoted)\.id$/;
/** A name with one of these may be the field after all, though it has other words too. */
const RELATED = {
  text: ['text', 'title', 'bio', 'post', 'comment', 'message'],
  time: ['created', 'date', 'time', 'datetime', 'at'],
  author: ['user', 'handle', 'username', 'displayname'],
  counts: ['like', 'repost', 'reposts'],
};
const FIELD_FOR = { text: 'text', time: 'createdAt', author: 'handle', counts: 'likes' };

function listed(columns: Column[]): string {
  const names = columns.slice(0, MAX_LISTED).map(({ written }) => quote(written));
  return names.join(', ') + (columns.length > MAX_LISTED ? ', …' : '');
}

/** A day of the month or an hour, of which no `--map` makes a time. */
function isPartOfTime(column: Column): boolean {
  return column.says('date', 'time') && column.shareWhere((cell) => /^\d\d?$/.test(cell)) === 1;
}

/** Unused columns whose values would do, those that no name explains first. */
function lookalikes(claims: Claims, what: Essential): Column[] {
  const tests: Record<Essential, (column: Column) => boolean> = {
    text: (column) => column.holds('prose'),
    time: (column) =>
      column.holds('time') || (column.says('created', 'date', 'datetime') && !isPartOfTime(column)),
    author: (column) =>
      !column.holds('time') &&
      ((column.holds('handle') && !column.holds('language')) ||
        column.holds('userId') ||
        (column.holds('name') && column.holds('letters') && column.name.concepts.length === 0)),
    counts: (column) =>
      column.holds('wholeNumber') &&
      column.written !== '' &&
      !(column.filled.length > 2 && isRowNumber(column)),
  };
  // `source` is the posting app.
  const plain = unexplained(claims, 'count', 'score', 'name').filter(
    ({ name }) => name.words[0] !== 'source',
  );
  const related = claims
    .free()
    .filter((column) => !column.isEmpty && column.says(...RELATED[what]) && !plain.includes(column));
  const isOthers = (column: Column) =>
    what === 'counts' &&
    (column.says('user', 'parent', 'root', 'quoted', 'is') || isPerAuthor(column, claims));
  const found = [...plain, ...related].filter((column) => tests[what](column) && !isOthers(column));
  if (found.length > 0 || what !== 'text') return found;
  return claims.free().filter((column) => column.holds('prose') && column.variety > 0.5);
}

function offer(problem: string, label: string, columns: Column[], { header }: Judgement): Doubt {
  const map = columns.slice(0, MAX_LISTED).map((column) => pairFor(label, column, header));
  const which =
    columns.length > 1
      ? `if one of ${listed(columns)} holds it, name it as in`
      : `if ${listed(columns)} holds it, use`;
  return { warning: `${problem}; ${which} ${mapFlag(map[0])}`, map };
}

/** Either count may be in any of the columns. */
function offerCounts(problem: string, columns: Column[], table: Judgement): Doubt {
  const likes = offer(problem, 'likes', columns, table);
  if (table.layout.platform === 'reddit') return likes;
  const { map } = offer(problem, 'reposts', columns, table);
  return {
    warning: `${likes.warning} or ${mapFlag(map[1] ?? map[0])}`,
    map: [...likes.map, ...map.slice(1)],
  };
}

/** For a file in which no post has it. */
export function lackOf(what: Essential, table: Judgement | undefined): Doubt {
  const problem = `no post has ${{ text: 'a text', time: 'a time', author: 'an author', counts: 'a count of likes or reposts' }[what]}`;
  const columns = table ? lookalikes(table.claims, what) : [];
  if (table && columns.length > 0) {
    if (what === 'counts') return offerCounts(problem, columns, table);
    const isId = what === 'author' && columns[0].holds('userId');
    return offer(problem, isId ? 'authorId' : FIELD_FOR[what], columns, table);
  }
  const parts = what === 'time' ? (table?.claims.free().filter(isPartOfTime) ?? []) : [];
  if (parts.length > 0)
    return {
      warning: `${problem}; only parts of one are in ${listed(parts)}: join them in one column`,
      map: [],
    };
  return {
    warning: `${problem}; if the file has one, name it with --map ${FIELD_FOR[what]}=COLUMN`,
    map: [],
  };
}

/** Pairs that might make posts of a table that was not understood. */
export function likelyPairs({ claims, header }: Judgement): string[] {
  return (['text', 'author', 'time'] as const).map((what) => {
    const label = FIELD_FOR[what];
    const column = claims.first(`post.${label}` as Slot) ?? lookalikes(claims, what)[0];
    return column ? pairFor(label, column, header) : `${label}=COLUMN`;
  });
}

export function doubtsOf(table: Judgement): Doubt[] {
  const { claims, header, layout } = table;
  const doubts: Doubt[] = [];
  for (const { column, slot, reason, isGuess } of claims.all()) {
    if (!isGuess) continue;
    const label = labelOf(slot);
    const rivals = rivalsOf(claims, column);
    const map = [pairFor(UNUSED, column, header), ...rivals.map((rival) => pairFor(label, rival, header))];
    const other =
      rivals.length > 0
        ? `or, to take ${listed(rivals)} instead, ${mapFlag(map[1])}`
        : `or --map ${label}=COLUMN`;
    const warning = `${quote(column.written)} was taken as ${label} on a guess (${reason}); if that is wrong, use ${mapFlag(map[0])} ${other}`;
    doubts.push({ warning, map });
  }
  if (layout.kind !== 'posts') return doubts;
  for (const column of claims.free()) {
    const { slot, reason, isRival } = claims.refusalOf(column) ?? {};
    if (slot === 'post.createdAt' && isPartOfTime(column)) continue;
    if (!slot || !(isRival || (WEIGHTY.test(slot) && (slot === 'post.text' || !claims.has(slot))))) continue;
    const map = [pairFor(labelOf(slot), column, header)];
    doubts.push({
      warning: `${quote(column.written)} is unused (${reason}); ${mapFlag(map[0])} would take it`,
      map,
    });
  }
  return [...doubts, ...unusedLookalikes(table), ...unjoinedLinks(claims)];
}

/** Unused columns that hold the same kind of value as a guessed one. */
function rivalsOf(claims: Claims, guessed: Column): Column[] {
  const shape = (['time', 'postId', 'prose', 'wholeNumber', 'handle'] as const).find((one) =>
    guessed.holds(one),
  );
  const isAlike = (column: Column) => column.name.concepts.every((concept) => guessed.says(concept));
  const unused = [...new Set([...unexplained(claims, 'count'), ...claims.free().filter(isAlike)])];
  return unused.filter((column) => shape && column.holds(shape)).slice(0, MAX_LISTED);
}

function unusedLookalikes(table: Judgement): Doubt[] {
  const { claims, layout } = table;
  const doubts: Doubt[] = [];
  const add = (problem: string, label: string, columns: Column[]) => {
    if (columns.length > 0) doubts.push(offer(problem, label, columns, table));
  };
  const counts = lookalikes(claims, 'counts');
  const besides = (...concepts: string[]) => counts.filter((column) => !column.says(...concepts));
  const [hasLikes, hasReposts] = [claims.has('post.likes'), claims.has('post.reposts')];
  if (!hasLikes && hasReposts)
    add('no column is known to hold the count of likes', 'likes', besides('repost', 'reposts'));
  if (hasLikes && !hasReposts && layout.platform !== 'reddit')
    add('no column is known to hold the count of reposts', 'reposts', besides('like'));

  const absent = (['parent.id', 'reposted.id', 'quoted.id'] as const).find((slot) => !claims.has(slot));
  if (absent)
    add(
      `a column names other posts, and none is known as ${labelOf(absent)}`,
      labelOf(absent),
      unusedLinks(claims),
    );

  const replies = claims
    .free()
    .filter((column) => column.says('comment') && column.name.index !== undefined && column.holds('prose'));
  if (replies.length > 0) {
    const names = listed(replies.slice(0, 2)) + (replies.length > 2 ? ', …' : '');
    doubts.push({
      warning: `the replies in numbered columns (${names}) are not read: give each a row of its own`,
      map: [],
    });
  }
  return doubts;
}
