// The escapes of JSON's strings.
import { BACKSLASH, isDigit, QUOTE, ZERO } from './bytes';

const REPLACEMENT = 0xfffd;

/** 0 unless a valid escape begins here. */
export function escapeLength(at: usize): usize {
  if (load<u8>(at) !== BACKSLASH) return 0;
  return unitAt(at) >= 0 ? 6 : meaningOf(load<u8>(at + 1)) !== 0 ? 2 : 0;
}

/** Writes a valid string as UTF-8, and returns the end. Half a surrogate pair becomes U+FFFD, as in `toWellFormed`. */
export function writeUnescaped(target: usize, start: usize, end: usize): usize {
  let to = target;
  for (let at = start; at < end; ) {
    if (load<u8>(at) !== BACKSLASH) {
      store<u8>(to++, load<u8>(at++));
      continue;
    }
    let point = unitAt(at);
    if (point < 0) point = meaningOf(load<u8>(at + 1));
    at += escapeLength(at);
    if (point >> 10 === 0xd800 >> 10 && unitAt(at) >> 10 === 0xdc00 >> 10) {
      point = 0x10000 + ((point & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
      at += 6;
    } else if (point >> 11 === 0xd800 >> 11) point = REPLACEMENT;
    to = writePoint(to, point);
  }
  return to;
}

/** Of the letter after a backslash; 0 when it has none. */
function meaningOf(letter: u8): u8 {
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f) return letter;
  if (letter === 0x6e) return 0x0a;
  if (letter === 0x72) return 0x0d;
  if (letter === 0x74) return 0x09;
  if (letter === 0x62) return 0x08;
  return letter === 0x66 ? 0x0c : 0;
}

/** The code unit of a `\uXXXX` that begins here, or -1. */
function unitAt(start: usize): i32 {
  if (load<u8>(start) !== BACKSLASH || load<u8>(start + 1) !== 0x75) return -1;
  let unit = 0;
  for (let at = start + 2; at < start + 6; at++) {
    const byte = load<u8>(at);
    const letter = u32(byte | 0x20) - 0x61;
    if (!isDigit(byte) && letter >= 6) return -1;
    unit = 16 * unit + (isDigit(byte) ? i32(byte - ZERO) : i32(letter) + 10);
  }
  return unit;
}

function writePoint(to: usize, point: i32): usize {
  const more = i32(point >= 0x80) + i32(point >= 0x800) + i32(point >= 0x10000);
  store<u8>(to, more === 0 ? point : (0xff80 >> more) | (point >> (6 * more)));
  for (let at = 1; at <= more; at++) store<u8>(to + at, 0x80 | ((point >> (6 * (more - at))) & 0x3f));
  return to + 1 + more;
}
