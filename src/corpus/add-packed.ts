// Packed facts into a builder's tables, a column at a time, with the result of `CorpusBuilder.add` on each.
import type { PostFact, UserFact } from '../model/facts.ts';
import {
  COUNTS,
  type FactRows,
  FactUnpacker,
  FOLLOW,
  isPost,
  type PackedFacts,
  Slot,
  USER,
} from '../model/packed-facts.ts';
import type { Column, NumberArray } from './arrays.ts';
import type { Interner } from './interner.ts';
import type { LinkTable } from './link-table.ts';
import type { ListColumn, NameColumn } from './name-columns.ts';
import type { PostTable } from './post-table.ts';
import { renumber } from './renumber.ts';
import type { UserTable } from './user-table.ts';

const NAMES = ['author', 'lang', 'forum', 'replyTo', 'repostOf', 'quoteOf', 'thread', 'via'] as const;

/** Two lists of one length, which are used again for each column. */
class Pairs {
  count = 0;
  /** A place among the packed rows or strings, or a string's number once it is interned. */
  given = new Int32Array(0);
  /** A row of the builder. */
  rows = new Int32Array(0);

  begin(most: number): this {
    if (this.given.length < most) [this.given, this.rows] = [0, 1].map(() => new Int32Array(2 * most));
    this.count = 0;
    return this;
  }

  add(given: number, row: number): void {
    this.given[this.count] = given;
    this.rows[this.count++] = row;
  }
}

const fresh = new Pairs();
const named = new Pairs();

export function addPackedUsers(packed: PackedFacts, users: UserTable): void {
  const { rows, from, to, imports } = packed;
  named.begin(to - from);
  for (let at = from; at < to; at++) if (rows.kinds[at] === USER) named.add(rows.first[at], at);
  if (named.count === 0) return;
  users.keys.internAll(rows, named.given, named.count);
  const unpacker = new FactUnpacker(packed);
  for (let user = 0; user < named.count; user++) {
    const row = named.given[user];
    if (users.columns.has(row)) users.add(unpacker.fact(named.rows[user]) as UserFact);
    else users.columns.setPacked(row, rows, named.rows[user], imports);
  }
}

export function addPackedFollows(
  { rows, from, to, imports }: PackedFacts,
  follows: LinkTable,
  users: Interner,
) {
  const { kinds, counts } = rows;
  // For each end, its place in `named`, where each string stands once.
  const ends = fresh.begin(2 * (to - from));
  named.begin(rows.offsets.length);
  // By string. What an earlier call left here fails the test below.
  const places = named.rows;
  for (let at = from; at < to; at++) {
    for (let end = 0; end < 2 && kinds[at] === FOLLOW; end++) {
      const index = counts[COUNTS * at + end] | 0;
      if (places[index] >= named.count || named.given[places[index]] !== index) {
        places[index] = named.count;
        named.given[named.count++] = index;
      }
      ends.given[ends.count++] = places[index];
    }
  }
  users.internAll(rows, named.given, named.count);
  follows.addEdges(renumber(ends.given.subarray(0, ends.count), named.given), imports);
}

export function addPackedPosts(packed: PackedFacts, posts: PostTable): void {
  const { rows, from, to, imports } = packed;
  const { columns } = posts;
  named.begin(to - from);
  for (let at = from; at < to; at++) if (isPost(rows.kinds[at])) named.add(rows.first[at] + Slot.key, at);
  if (named.count === 0) return;
  columns.keys.internAll(rows, named.given, named.count);

  const length = columns.keys.count;
  const presence = columns.presence.cover(length);
  const repeats: number[] = [];
  fresh.begin(named.count);
  for (let post = 0; post < named.count; post++) {
    const row = named.given[post];
    const at = named.rows[post];
    if (presence[row]) repeats.push(at);
    else {
      presence[row] = rows.kinds[at];
      fresh.add(at, row);
    }
  }
  if (imports) for (let post = 0; post < fresh.count; post++) columns.imports.set(fresh.rows[post], imports);
  setNumbers(columns.timeMs, rows.timeMs, 1, length);
  setNumbers(columns.likes, rows.counts, COUNTS, length);
  setNumbers(columns.reposts, rows.counts.subarray(1), COUNTS, length);
  setNumbers(columns.stance, rows.counts.subarray(2), COUNTS, length);
  stringsIn(rows, Slot.text);
  columns.texts.setAll(named.rows, rows, named.given, named.count, length);
  for (const field of NAMES) setNames(columns[field], rows, Slot[field], length);
  addLists(columns.hashtags, rows, rows.first, Slot.hashtags, rows.firstUrl, 0);
  addLists(columns.urls, rows, rows.firstUrl, 0, rows.firstMention, 0);
  addLists(columns.mentions, rows, rows.firstMention, 0, rows.first, 1);

  // Only a first sighting needs no merge rule.
  if (repeats.length === 0) return;
  const unpacker = new FactUnpacker(packed);
  for (const at of repeats) posts.add(unpacker.fact(at) as PostFact);
}

function setNumbers(column: Column<NumberArray>, numbers: Float64Array, step: number, length: number): void {
  const { given, rows, count } = fresh;
  let values: NumberArray | undefined;
  for (let post = 0; post < count; post++) {
    if (Number.isNaN(numbers[step * given[post]])) continue;
    values ??= column.cover(length);
    values[rows[post]] = numbers[step * given[post]];
  }
}

/** Lists in `named` those of the fresh posts that have a string in this slot. */
function stringsIn({ first, offsets }: FactRows, slot: number): void {
  const { given, rows, count } = fresh;
  named.begin(count);
  for (let post = 0; post < count; post++) {
    const index = first[given[post]] + slot;
    if (offsets[index] < offsets[index + 1]) named.add(index, rows[post]);
  }
}

function setNames(column: NameColumn, strings: FactRows, slot: number, length: number): void {
  stringsIn(strings, slot);
  const { given, rows, count } = named;
  if (count === 0) return;
  column.names.internAll(strings, given, count);
  const values = column.cover(length);
  for (let at = 0; at < count; at++) values[rows[at]] = given[at];
}

/** Row r's list is the strings from `starts[r] + skipped` up to `ends[r + ahead]`. */
function addLists(
  { names, edges }: ListColumn,
  strings: FactRows,
  starts: Uint32Array,
  skipped: number,
  ends: Uint32Array,
  ahead: number,
): void {
  named.begin(strings.offsets.length);
  for (let post = 0; post < fresh.count; post++) {
    const at = fresh.given[post];
    for (let index = starts[at] + skipped; index < ends[at + ahead]; index++)
      named.add(index, fresh.rows[post]);
  }
  const { given, rows, count } = named;
  names.internAll(strings, given, count);
  const start = edges.sources.length;
  const sources = edges.sources.cover(start + count);
  const targets = edges.targets.cover(start + count);
  for (let at = 0; at < count; at++) {
    sources[start + at] = rows[at];
    targets[start + at] = given[at];
  }
}
