// Finds the values of a JSON object that has only the names below, each with a value of its kind. It builds nothing, and
// gives up with 0 on any other text, valid or not. It never passes a control character, such as a line's end.
import { BACKSLASH, COMMA, isDigit, QUOTE, SPACE, ZERO } from './bytes';
import { escapeLength } from './escapes';

/** Strings come first, then lists of strings, counts, and what must be `true`. */
export enum Field {
  type,
  platform,
  id,
  authorId,
  createdAt,
  text,
  lang,
  forum,
  replyTo,
  repostOf,
  quoteOf,
  thread,
  via,
  followerId,
  followeeId,
  stance,
  seenAt,
  handle,
  name,
  hashtags,
  urls,
  mentions,
  likes,
  reposts,
  followers,
  following,
  posts,
  context,
  end,
}
const NAMES =
  'type platform id authorId createdAt text lang forum replyTo repostOf quoteOf thread via followerId followeeId stance seenAt handle name hashtags urls mentions likes reposts followers following posts context';

/** A double holds any number of so few. */
const MAX_DIGITS: usize = 15;
/** As a little-endian word. */
const TRUE: u32 = 0x65757274;

/** Sixteen bytes each, filled with zeros. */
const names = memory.data(16 * 32, 16);
/** The field that followed each one last time, which is nearly always the one that follows now. */
const next = memory.data(32);
const spans = memory.data(8 * 32, 8);

/** Of the last object, a bit for each field: that it had, and whose strings had escapes or more than ASCII. */
export let present = 0;
let escaped = 0;
let nonAscii = 0;

export function prepareNames(): void {
  for (let at = 0, name = names, length = 0; at < NAMES.length; at++) {
    const byte = u8(NAMES.charCodeAt(at));
    if (byte !== SPACE) store<u8>(name + length++, byte);
    else {
      name += 16;
      length = 0;
    }
  }
}

export function has(field: Field): bool {
  return (present & (1 << field)) !== 0;
}

export function hasEscapes(field: Field): bool {
  return (escaped & (1 << field)) !== 0;
}

export function isPlainAscii(field: Field): bool {
  return ((escaped | nonAscii) & (1 << field)) === 0;
}

/** A string's bytes are those inside its quotes, and a list's those inside its brackets. */
export function startOf(field: Field): usize {
  return load<u32>(spans + 8 * field);
}

export function endOf(field: Field): usize {
  return load<u32>(spans + 8 * field, 4);
}

export function countOf(field: Field): f64 {
  return has(field) ? load<f64>(spans + 8 * field) : F64.NaN;
}

/** Returns where the object ends. */
export function readObject(start: usize): usize {
  if (load<u8>(start) !== 0x7b) return 0;
  present = escaped = nonAscii = 0;
  let at = start;
  let field = Field.end;
  do {
    at = afterSpace(at + 1);
    if (load<u8>(at) !== QUOTE) return 0;
    const bytes = v128.load(at + 1);
    const length = ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(QUOTE))));
    field = fieldNamed(bytes, length, field);
    at += length + 2;
    if (field === Field.end || has(field) || load<u8>(at) !== 0x3a) return 0;
    present |= 1 << field;
    at = readValue(afterSpace(at + 1), field);
    if (at === 0) return 0;
  } while (load<u8>(at) === COMMA);
  return load<u8>(at) === 0x7d ? at + 1 : 0;
}

function afterSpace(at: usize): usize {
  return at + usize(load<u8>(at) === SPACE);
}

function fieldNamed(bytes: v128, length: i32, previous: Field): Field {
  let field: Field = load<u8>(next + previous);
  for (let tried = 0; tried < Field.end; tried++) {
    const name = v128.load(names + 16 * field);
    const isAsLong = ctz(i8x16.bitmask(i8x16.eq(name, i8x16.splat(0)))) === length;
    if (isAsLong && ctz(i8x16.bitmask(i8x16.ne(name, bytes))) === length) {
      store<u8>(next + previous, field);
      return field;
    }
    field = (field + 1) % Field.end;
  }
  return Field.end;
}

function readValue(start: usize, field: Field): usize {
  if (field === Field.context) return load<u32>(start) === TRUE ? start + 4 : 0;
  if (field >= Field.likes) return readCount(start, field);
  const end = field >= Field.hashtags ? readList(start, field) : readString(start, field);
  store<u32>(spans + 8 * field, start + 1);
  store<u32>(spans + 8 * field, end - 1, 4);
  return end;
}

function readString(start: usize, field: Field): usize {
  if (load<u8>(start) !== QUOTE) return 0;
  let at = start + 1;
  while (true) {
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(BACKSLASH)));
    const plain = ctz(i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(SPACE)))) | 0x10000);
    if (i8x16.bitmask(bytes) & ((1 << plain) - 1)) nonAscii |= 1 << field;
    at += plain;
    if (plain === 16) continue;
    if (load<u8>(at) === QUOTE) return at + 1;
    const length = escapeLength(at);
    if (length === 0) return 0;
    escaped |= 1 << field;
    at += length;
  }
}

function readList(start: usize, field: Field): usize {
  if (load<u8>(start) !== 0x5b) return 0;
  if (load<u8>(start + 1) === 0x5d) return start + 2;
  let at = start;
  do {
    at = readString(afterSpace(at + 1), field);
    if (at === 0) return 0;
  } while (load<u8>(at) === COMMA);
  return load<u8>(at) === 0x5d ? at + 1 : 0;
}

function readCount(start: usize, field: Field): usize {
  let value: i64 = 0;
  let at = start;
  for (; isDigit(load<u8>(at)); at++) value = value * 10 + (load<u8>(at) - ZERO);
  store<f64>(spans + 8 * field, f64(value));
  const digits = at - start;
  return digits === 0 || digits > MAX_DIGITS || (digits > 1 && load<u8>(start) === ZERO) ? 0 : at;
}
