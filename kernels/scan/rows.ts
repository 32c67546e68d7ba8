// Writes the `FactRows` of `src/model/packed-facts.ts`: a row's strings in their order, and then `endRow`.
import { areEqual, copy } from './bytes';
import { prefix, prefixEnd } from './platform';

const FOLLOW: u8 = 0;
export const CONTEXT_POST: u8 = 1;
export const FULL_POST: u8 = 2;
export const USER: u8 = 3;

const RECENT_BITS = 12;
/** By hash, the place of a string that was lately written. It may since have been dropped. */
const recent = memory.data(4 << RECENT_BITS, 4);

let bytes: usize = 0;
let offsets: usize = 0;
let first: usize = 0;
let firstUrl: usize = 0;
let firstMention: usize = 0;
let kinds: usize = 0;
let timeMs: usize = 0;
let counts: usize = 0;
let rows: usize = 0;
let strings: usize = 0;

/** The caller sees to it that each has room. */
export function beginRows(
  timeMsAt: usize,
  countsAt: usize,
  offsetsAt: usize,
  firstAt: usize,
  firstUrlAt: usize,
  firstMentionAt: usize,
  kindsAt: usize,
  bytesAt: usize,
): void {
  timeMs = timeMsAt;
  counts = countsAt;
  offsets = offsetsAt;
  first = firstAt;
  firstUrl = firstUrlAt;
  firstMention = firstMentionAt;
  kinds = kindsAt;
  bytes = bytesAt;
  dropRowsFrom(0);
}

export function rowCount(): usize {
  return rows;
}

export function stringCount(): usize {
  return strings;
}

/** Where the next string begins. */
export function nextByte(): usize {
  return stringStart(strings);
}

export function endString(end: usize): void {
  store<u32>(offsets + 4 * ++strings, end - bytes);
}

export function writeAbsent(): void {
  endString(nextByte());
}

export function writeBytes(start: usize, end: usize): void {
  endString(copy(nextByte(), start, end));
}

/** An id, after its platform. */
export function writeKey(start: usize, end: usize): void {
  endString(copy(copy(nextByte(), prefix, prefixEnd), start, end));
}

/** The open row's lists of links and of mentions begin at the next string. */
export function beginUrls(): void {
  store<u32>(firstUrl + 4 * rows, strings);
}

export function beginMentions(): void {
  store<u32>(firstMention + 4 * rows, strings);
}

export function setCounts(a: f64, b: f64, c: f64): void {
  store<f64>(counts + 24 * rows, a);
  store<f64>(counts + 24 * rows, b, 8);
  store<f64>(counts + 24 * rows, c, 16);
}

export function endRow(kind: u8, time: f64): void {
  store<u8>(kinds + rows, kind);
  store<f64>(timeMs + 8 * rows, time);
  store<u32>(first + 4 * ++rows, strings);
}

/** Given the ids of its ends. */
export function writeFollow(from: usize, fromEnd: usize, to: usize, toEnd: usize): void {
  const follower = placeOfKey(from, fromEnd);
  setCounts(follower, placeOfKey(to, toEnd), F64.NaN);
  endRow(FOLLOW, F64.NaN);
}

/** The same few users fill a list of follows, so a key is written only if it is not at hand. */
function placeOfKey(start: usize, end: usize): u32 {
  let hash: u32 = 0;
  for (let at = start; at < end; at++) hash = (hash + load<u8>(at)) * 0x9e3779b1;
  const slot = recent + 4 * (hash >> (32 - RECENT_BITS));
  const known = load<u32>(slot);
  const written = u32(strings);
  writeKey(start, end);
  if (
    known < written &&
    areEqual(stringStart(known), stringStart(known + 1), stringStart(written), nextByte())
  ) {
    strings = written;
    return known;
  }
  store<u32>(slot, written);
  return written;
}

function stringStart(index: usize): usize {
  return bytes + load<u32>(offsets + 4 * index);
}

/** Also drops the strings of a row that was not ended. */
export function dropRowsFrom(row: usize): void {
  rows = row;
  strings = load<u32>(first + 4 * row);
}
