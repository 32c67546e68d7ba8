// Where each row goes when two tables in key order become one. Rows keep their order, so they move in runs.
import { indexesWhere } from '../arrays.ts';
import { derived } from '../derived.ts';
import { Interner } from '../interner.ts';
import { type Strings, stringAt } from '../strings.ts';

export type Sides<T> = [earlier: T, patch: T];

export interface Run {
  side: 0 | 1;
  start: number;
  end: number;
  /** The new index of `start`. */
  to: number;
}

export interface Splice {
  count: number;
  runs: Run[];
  /** The new index of each row's key, or -1 when the key is gone. */
  indexOf: Sides<Int32Array>;
}

/** Of a key that both sides have, the earlier row stays unless it `isDropped`. */
export function planSplice([earlier, patch]: Sides<Strings>, isDropped: Uint8Array): Splice {
  const indexOf: Sides<Int32Array> = [new Int32Array(countOf(earlier)), new Int32Array(countOf(patch))];
  const runs: Run[] = [];
  let count = 0;
  const take = (side: 0 | 1, start: number, end: number) => {
    const last = runs.at(-1);
    if (last?.side === side && last.end === start) last.end = end;
    else runs.push({ side, start, end, to: count });
    const indexes = indexOf[side];
    for (let row = start, index = count; row < end; row++) indexes[row] = index++;
    count += end - start;
  };
  let next = 0;
  const keepUpTo = (end: number) => {
    while (next < end) {
      const kept = isDropped.subarray(next, end).indexOf(1);
      const stop = kept < 0 ? end : next + kept;
      if (stop > next) take(0, next, stop);
      for (next = stop; next < end && isDropped[next]; next++) indexOf[0][next] = -1;
    }
  };
  eachPlace(earlier, patch, (row, place, isThere) => {
    keepUpTo(place);
    if (isThere) indexOf[0][place] = indexOf[1][row] = count;
    if (isThere && !isDropped[place]) take(0, place, place + 1);
    else take(1, row, row + 1);
    if (isThere) next++;
  });
  keepUpTo(countOf(earlier));
  return { count, runs, indexOf };
}

/** 1 for each of the sorted strings that is among `values`. */
export function maskOf(sorted: Strings, values: string[] | Strings): Uint8Array {
  const mask = new Uint8Array(countOf(sorted));
  for (const row of rowsOf(sorted, values)) mask[row] = 1;
  return mask;
}

/** The rows of the sorted strings that are among `values`, ascending. */
export function rowsOf(sorted: Strings, values: string[] | Strings): number[] {
  const rows: number[] = [];
  const wanted = Array.isArray(values) ? sortedStrings(values) : values;
  eachPlace(sorted, wanted, (_, place, isThere) => isThere && rows.push(place));
  return rows;
}

/** A patch's keys are looked up several times, and sorted once. */
export const sortedStrings = derived((values: string[]): Strings => {
  const names = new Interner();
  for (const value of values) names.intern(value);
  return names.take(names.sort(indexesWhere(names.count, () => true)));
});

export function countOf({ offsets }: Strings): number {
  return offsets.length - 1;
}

/** Visits each of `few` with its lower bound in `many`. Each search gallops on from the last. */
function eachPlace(
  many: Strings,
  few: Strings,
  visit: (row: number, place: number, isThere: boolean) => void,
): void {
  const count = countOf(many);
  for (let row = 0, low = 0; row < countOf(few); row++) {
    let high = low;
    for (let step = 1; high < count && compare(many, high, few, row) < 0; step *= 2) {
      low = high + 1;
      high = Math.min(high + step, count);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(many, middle, few, row) < 0) low = middle + 1;
      else high = middle;
    }
    visit(row, low, low < count && compare(many, low, few, row) === 0);
  }
}

/** In code-unit order, which is that of the bytes except between U+E000 to U+FFFF and what lies above them. */
function compare(a: Strings, first: number, b: Strings, second: number): number {
  const [endA, endB] = [a.offsets[first + 1], b.offsets[second + 1]];
  let atA = a.offsets[first];
  let atB = b.offsets[second];
  for (; atA < endA && atB < endB; atA++, atB++) {
    if (a.bytes[atA] === b.bytes[atB]) continue;
    if (a.bytes[atA] < 0xee || b.bytes[atB] < 0xee) return a.bytes[atA] - b.bytes[atB];
    return stringAt(a, first) < stringAt(b, second) ? -1 : 1;
  }
  return endA - atA - (endB - atB);
}
