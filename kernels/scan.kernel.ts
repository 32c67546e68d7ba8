// Reads the plainest lines of a file as packed facts. `src/sources/files/scan/` drives it.
import { scanEdge } from './scan/edge';
import { prepareNames } from './scan/flat-json';
import { scanRecord } from './scan/record';
import { dropRowsFrom, rowCount } from './scan/rows';

export { assumePlatform } from './scan/platform';
export { beginRows, endString, nextByte, rowCount, stringCount } from './scan/rows';

prepareNames();

/**
 * Takes the lines from `from` up to `to`, which follows an `ending`. For each stretch of lines that are all taken or all
 * left, it writes where the stretch ends and how many rows it gave. Returns the number of stretches.
 */
export function scan(
  from: usize,
  to: usize,
  ending: u8,
  isEdges: bool,
  isReversed: bool,
  stretches: usize,
): i32 {
  let count = 0;
  let stretch = stretches;
  for (let start = from; start < to; ) {
    const row = rowCount();
    let end = isEdges ? scanEdge(start, isReversed) : scanRecord(start);
    while (end !== 0 && load<u8>(end) !== ending) end = isBlank(load<u8>(end)) ? end + 1 : 0;
    const isTaken = end !== 0;
    if (!isTaken) {
      dropRowsFrom(row);
      end = nextOf(ending, start);
    }
    if (count === 0 || load<i32>(stretch, 4) > 0 !== isTaken) {
      stretch = stretches + 8 * count++;
      store<i32>(stretch, 0, 4);
    }
    start = end + 1;
    store<u32>(stretch, start);
    store<i32>(stretch, load<i32>(stretch, 4) + i32(isTaken), 4);
  }
  return count;
}

function isBlank(byte: u8): bool {
  return byte === 0x20 || byte === 0x0d || byte === 0x09;
}

function nextOf(byte: u8, from: usize): usize {
  let at = from;
  let found = 0;
  for (; found === 0; at += 16) found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(byte)));
  return at - 16 + ctz(found);
}
