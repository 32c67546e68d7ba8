// Each kind of column, put together as a splice says.
import { SwaygraphError } from '../../model/errors.ts';
import type { Adjacency } from '../adjacency.ts';
import { type ArrayType, type NumberArray, sharedArray } from '../arrays.ts';
import type { Strings } from '../strings.ts';
import { countOf, planSplice, type Sides, type Splice } from './splice.ts';

/** Below this, a loop is faster than making a view. */
const SHORT_RUN = 128;

export function spliceValues<T extends NumberArray>({ count, runs }: Splice, sides: Sides<T>): T {
  const values = sharedArray(sides[0].constructor as ArrayType<T>, count);
  for (const { side, start, end, to } of runs) copy(sides[side], start, end, values, to);
  return values;
}

/** Indexes into the table that `targets` splices. One whose target is gone becomes -1. */
export function spliceReferences(rows: Splice, sides: Sides<Int32Array>, targets: Splice): Int32Array {
  const references = sharedArray(Int32Array, rows.count);
  for (const { side, start, end, to } of rows.runs)
    copyRenumbered(sides[side], start, end, targets.indexOf[side], references, to);
  return references;
}

/** The sign masks a -1 without a branch, which the processor could not predict. */
function copyRenumbered(
  source: Int32Array,
  start: number,
  end: number,
  indexOf: Int32Array,
  target: Int32Array,
  to: number,
) {
  if (indexOf.length === 0) return void target.fill(-1, to, to + end - start);
  for (let from = start, index = to; from < end; from++) {
    const sign = source[from] >> 31;
    target[index++] = indexOf[source[from] & ~sign] | sign;
  }
}

export function spliceStrings(rows: Splice, sides: Sides<Strings>): Strings {
  const size = sizeOf(rows, sides);
  if (size >= 2 ** 32) throw new SwaygraphError('input', 'A corpus holds at most 4 GiB of text.');
  const offsets = sharedArray(Uint32Array, rows.count + 1);
  const bytes = sharedArray(Uint8Array, size);
  // A column that nothing fills is left unwritten, and so takes no memory.
  for (const { side, start, end, to } of size === 0 ? [] : rows.runs) {
    const given = sides[side].offsets;
    const shift = offsets[to] - given[start];
    copy(sides[side].bytes, given[start], given[end], bytes, offsets[to]);
    for (let row = start + 1, index = to + 1; row <= end; row++) offsets[index++] = given[row] + shift;
  }
  return { bytes, offsets };
}

/** An edge whose target is gone is left out. */
export function spliceEdges(rows: Splice, sides: Sides<Adjacency>, ends: Splice): Adjacency {
  const offsets = sharedArray(Int32Array, rows.count + 1);
  const targets = sharedArray(Int32Array, sizeOf(rows, sides));
  let kept = 0;
  for (const { side, start, end, to } of targets.length === 0 ? [] : rows.runs) {
    const { offsets: givenOffsets, targets: given } = sides[side];
    const indexOf = ends.indexOf[side];
    for (let row = start, index = to, edge = givenOffsets[start]; row < end; row++) {
      for (const last = givenOffsets[row + 1]; edge < last; edge++) {
        const target = indexOf[given[edge]];
        if (target >= 0) targets[kept++] = target;
      }
      offsets[++index] = kept;
    }
  }
  return { offsets, targets: targets.subarray(0, kept) };
}

/** For names that last only while a row uses them. `uses` is the earlier side's, as a column or as edges. */
export function planNames(rows: Splice, names: Sides<Strings>, uses: Int32Array | Adjacency): Splice {
  const isUnused = new Uint8Array(countOf(names[0])).fill(1);
  const { offsets, targets } = 'targets' in uses ? uses : { offsets: undefined, targets: uses };
  for (const { side, start, end } of isUnused.length === 0 ? [] : rows.runs) {
    if (side === 1) continue;
    for (let use = offsets?.[start] ?? start, last = offsets?.[end] ?? end; use < last; use++)
      if (targets[use] >= 0) isUnused[targets[use]] = 0;
  }
  return planSplice(names, isUnused);
}

/** The strings at `indexes`, in that order. */
export function pickStrings(strings: Strings, indexes: Int32Array): Strings {
  const offsets = sharedArray(Uint32Array, indexes.length + 1);
  for (let i = 0; i < indexes.length; i++)
    offsets[i + 1] = offsets[i] + strings.offsets[indexes[i] + 1] - strings.offsets[indexes[i]];
  const bytes = sharedArray(Uint8Array, offsets[indexes.length]);
  for (let i = 0; i < indexes.length; i++)
    copy(strings.bytes, strings.offsets[indexes[i]], strings.offsets[indexes[i] + 1], bytes, offsets[i]);
  return { bytes, offsets };
}

function sizeOf({ runs }: Splice, sides: Sides<Strings | Adjacency>): number {
  let size = 0;
  for (const { side, start, end } of runs) size += sides[side].offsets[end] - sides[side].offsets[start];
  return size;
}

/** Shared memory is copied byte by byte wherever source and target are not aligned alike; Buffer's copy is not. */
function copy(source: NumberArray, start: number, end: number, target: NumberArray, to: number): void {
  if (end - start < SHORT_RUN) {
    for (let from = start, index = to; from < end; from++) target[index++] = source[from];
    return;
  }
  const bytesOf = (array: NumberArray, at: number) =>
    Buffer.from(
      array.buffer,
      array.byteOffset + at * array.BYTES_PER_ELEMENT,
      (end - start) * array.BYTES_PER_ELEMENT,
    );
  bytesOf(target, to).fill(bytesOf(source, start));
}
