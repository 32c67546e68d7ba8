// A radix sort from the first byte (McIlroy, Bostic and McIlroy 1993), of strings that lie end to end as UTF-8.

/** UTF-8 bytes ranked so that they sort as UTF-16 code units do: U+E000 to U+FFFF come after the emoji. */
const BYTE_RANK = Uint16Array.from(
  { length: 256 },
  (_, byte) => 1 + (byte === 0xee || byte === 0xef ? byte + 8 : byte),
);
/** The rank of a string that has ended. */
const END = 0;
const RANKS = 257;
/** So few are quicker to compare than to count. */
const FEW = 12;

/** Sorts `indexes` in place by their strings, in code-unit order. String i is from `ends[i]` up to `ends[i + 1]`. */
export function sortStrings(bytes: Uint8Array, ends: Uint32Array, indexes: Int32Array): Int32Array {
  const ranks = new Uint16Array(indexes.length);
  const moved = new Int32Array(indexes.length);
  const counts = new Int32Array(RANKS);
  const pending = [[0, indexes.length, 0]];
  for (let range = pending.pop(); range; range = pending.pop()) {
    const [start, end] = range;
    const depth = end - start > FEW ? sharedLength(bytes, ends, indexes, start, end, range[2]) : range[2];
    if (end - start <= FEW) {
      sortFew(bytes, ends, indexes, start, end, depth);
      continue;
    }
    let [lowest, highest] = [RANKS, 0];
    for (let i = start; i < end; i++) {
      const at = ends[indexes[i]] + depth;
      const rank = at < ends[indexes[i] + 1] ? BYTE_RANK[bytes[at]] : END;
      ranks[i] = rank;
      counts[rank]++;
      if (rank < lowest) lowest = rank;
      if (rank > highest) highest = rank;
    }
    for (let rank = lowest, next = start; rank <= highest; rank++) {
      const count = counts[rank];
      if (count > 1 && rank !== END) pending.push([next, next + count, depth + 1]);
      counts[rank] = next;
      next += count;
    }
    for (let i = start; i < end; i++) moved[counts[ranks[i]]++] = indexes[i];
    for (let i = start; i < end; i++) indexes[i] = moved[i];
    counts.fill(0, lowest, highest + 1);
  }
  return indexes;
}

/** How many bytes the strings of a range begin with alike, given that they share `known`. Keys share long prefixes. */
function sharedLength(
  bytes: Uint8Array,
  ends: Uint32Array,
  indexes: Int32Array,
  start: number,
  end: number,
  known: number,
): number {
  const first = ends[indexes[start]];
  let shared = ends[indexes[start] + 1] - first;
  for (let i = end - 1; i > start && shared > known; i--) {
    const other = ends[indexes[i]];
    const most = Math.min(shared, ends[indexes[i] + 1] - other);
    for (shared = known; shared < most && bytes[first + shared] === bytes[other + shared]; ) shared++;
  }
  return shared;
}

function sortFew(
  bytes: Uint8Array,
  ends: Uint32Array,
  indexes: Int32Array,
  start: number,
  end: number,
  depth: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const index = indexes[i];
    let to = i;
    for (; to > start && isBefore(bytes, ends, index, indexes[to - 1], depth); to--)
      indexes[to] = indexes[to - 1];
    indexes[to] = index;
  }
}

function isBefore(bytes: Uint8Array, ends: Uint32Array, a: number, b: number, depth: number): boolean {
  let inA = ends[a] + depth;
  let inB = ends[b] + depth;
  for (; inA < ends[a + 1] && inB < ends[b + 1]; inA++, inB++) {
    if (bytes[inA] !== bytes[inB]) return BYTE_RANK[bytes[inA]] < BYTE_RANK[bytes[inB]];
  }
  return inB < ends[b + 1];
}
