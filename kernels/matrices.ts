// Products of row-major Float32 matrices, in tiles of 4 rows by 8 columns that stay in registers.
import { addProduct } from './vectors';

/** out[i][j] = Σ a(i, k) × b[k][j] over `count` values of k, where a(i, k) is at `a + i × rowStep + k × step`. */
function tile(out: usize, a: usize, rowStep: usize, step: usize, b: usize, count: usize, bytes: usize): void {
  let low0 = f32x4.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (const end = b + count * bytes; b < end; b += bytes, a += step) {
    const low = v128.load(b);
    const high = v128.load(b, 16);
    let factor = v128.load32_splat(a);
    low0 = addProduct(low0, factor, low);
    high0 = addProduct(high0, factor, high);
    factor = v128.load32_splat(a + rowStep);
    low1 = addProduct(low1, factor, low);
    high1 = addProduct(high1, factor, high);
    factor = v128.load32_splat(a + 2 * rowStep);
    low2 = addProduct(low2, factor, low);
    high2 = addProduct(high2, factor, high);
    factor = v128.load32_splat(a + 3 * rowStep);
    low3 = addProduct(low3, factor, low);
    high3 = addProduct(high3, factor, high);
  }
  storeEight(out, low0, high0);
  storeEight(out + bytes, low1, high1);
  storeEight(out + 2 * bytes, low2, high2);
  storeEight(out + 3 * bytes, low3, high3);
}

function storeEight(out: usize, low: v128, high: v128): void {
  v128.store(out, low);
  v128.store(out, high, 16);
}

/** Four rows times a lower triangular matrix. */
export function timesLower(out: usize, rows: usize, matrix: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32) {
    tile(out + at, rows + at, bytes, 4, matrix + (at / 4) * bytes + at, (bytes - at) / 4, bytes);
  }
}

/** Four rows times an upper triangular matrix. */
export function timesUpper(out: usize, rows: usize, matrix: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 32)
    tile(out + at, rows, bytes, 4, matrix + at, at / 4 + 8, bytes);
}

/** The lower triangle of rowsᵀ × rows. */
export function gram(out: usize, rows: usize, count: usize, bytes: usize): void {
  for (let down: usize = 0; down < bytes; down += 16) {
    for (let across: usize = 0; across <= down; across += 32) {
      tile(out + (down / 4) * bytes + across, rows + down, 4, bytes, rows + across, count, bytes);
    }
  }
}
