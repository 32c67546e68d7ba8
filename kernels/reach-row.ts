// A row is one user's state in 128 bytes: a set of 1,024 bits where `Cell` is u64, and 128 HyperLogLog registers
// where it is u8. Each function is compiled once for each.

export const ROW_SHIFT: u32 = 7;
const ROW_BYTES: usize = 1 << ROW_SHIFT;

function union<Cell>(a: v128, b: v128): v128 {
  return sizeof<Cell>() === 1 ? i8x16.max_u(a, b) : v128.or(a, b);
}

/** Writes to `into` the union of the row `own` and the rows of the users listed from `edge` up to `end`. */
export function gather<Cell>(into: usize, own: usize, rows: usize, edge: usize, end: usize): void {
  // Eight locals stay in the processor's registers for the whole loop.
  let a = v128.load(own, 0);
  let b = v128.load(own, 16);
  let c = v128.load(own, 32);
  let d = v128.load(own, 48);
  let e = v128.load(own, 64);
  let f = v128.load(own, 80);
  let g = v128.load(own, 96);
  let h = v128.load(own, 112);
  for (; edge < end; edge += 4) {
    const row = rows + (load<u32>(edge) << ROW_SHIFT);
    a = union<Cell>(a, v128.load(row, 0));
    b = union<Cell>(b, v128.load(row, 16));
    c = union<Cell>(c, v128.load(row, 32));
    d = union<Cell>(d, v128.load(row, 48));
    e = union<Cell>(e, v128.load(row, 64));
    f = union<Cell>(f, v128.load(row, 80));
    g = union<Cell>(g, v128.load(row, 96));
    h = union<Cell>(h, v128.load(row, 112));
  }
  v128.store(into, a, 0);
  v128.store(into, b, 16);
  v128.store(into, c, 32);
  v128.store(into, d, 48);
  v128.store(into, e, 64);
  v128.store(into, f, 80);
  v128.store(into, g, 96);
  v128.store(into, h, 112);
}

export function unite<Cell>(into: usize, from: usize): void {
  v128.store(into, union<Cell>(v128.load(into, 0), v128.load(from, 0)), 0);
  v128.store(into, union<Cell>(v128.load(into, 16), v128.load(from, 16)), 16);
  v128.store(into, union<Cell>(v128.load(into, 32), v128.load(from, 32)), 32);
  v128.store(into, union<Cell>(v128.load(into, 48), v128.load(from, 48)), 48);
  v128.store(into, union<Cell>(v128.load(into, 64), v128.load(from, 64)), 64);
  v128.store(into, union<Cell>(v128.load(into, 80), v128.load(from, 80)), 80);
  v128.store(into, union<Cell>(v128.load(into, 96), v128.load(from, 96)), 96);
  v128.store(into, union<Cell>(v128.load(into, 112), v128.load(from, 112)), 112);
}

/** Moves `from` into `into`, and tells whether that grew. */
export function absorb<Cell>(into: usize, from: usize): bool {
  let grown = i8x16.splat(0);
  for (let byte: usize = 0; byte < ROW_BYTES; byte += 16) {
    const before = v128.load(into + byte);
    const after = union<Cell>(before, v128.load(from + byte));
    grown = v128.or(grown, v128.xor(before, after));
    v128.store(into + byte, after);
    v128.store(from + byte, i8x16.splat(0));
  }
  return v128.any_true(grown);
}

export function clear(row: usize): void {
  for (let byte: usize = 0; byte < ROW_BYTES; byte += 16) v128.store(row + byte, i8x16.splat(0));
}

/** Adds to the two doubles at `total`: the row's bits, or its filled registers and their sum of 2^-value. */
export function tally<Cell>(total: usize, row: usize): void {
  let filled: u64 = 0;
  if (sizeof<Cell>() === 1) {
    let sum: f64 = 0;
    for (let byte: usize = 0; byte < ROW_BYTES; byte++) {
      const value = <u64>load<u8>(row + byte);
      const isFilled = <u64>(value !== 0);
      filled += isFilled;
      sum += reinterpret<f64>(((1023 - value) << 52) * isFilled);
    }
    store<f64>(total, load<f64>(total, 8) + sum, 8);
  } else {
    for (let byte: usize = 0; byte < ROW_BYTES; byte += 8) filled += popcnt(load<u64>(row + byte));
  }
  store<f64>(total, load<f64>(total) + <f64>(<u32>filled));
}
