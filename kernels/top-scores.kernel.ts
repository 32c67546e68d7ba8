// Scores a vector against panels of 16 others. A panel holds its vectors' first values, then their second, ...
import { addProduct } from './vectors';

/**
 * The first panel from `from` on in which a score reaches `floor`, or -1. Its 16 scores are left in `scores`.
 * `norms` holds each panel's longest length, descending: once that is below `minNorm`, no score can reach it.
 */
export function nextPanel(
  scores: usize,
  vector: usize,
  rank: usize,
  panels: usize,
  norms: usize,
  from: usize,
  to: usize,
  floor: f32,
  minNorm: f32,
): i32 {
  const floors = f32x4.splat(floor);
  for (let panel = from; panel < to && load<f32>(norms + 4 * panel) >= minNorm; panel++) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (
      let at = vector, values = panels + 64 * rank * panel;
      at < vector + 4 * rank;
      at += 4, values += 64
    ) {
      const factor = v128.load32_splat(at);
      a = addProduct(a, factor, v128.load(values));
      b = addProduct(b, factor, v128.load(values, 16));
      c = addProduct(c, factor, v128.load(values, 32));
      d = addProduct(d, factor, v128.load(values, 48));
    }
    if (!v128.any_true(f32x4.ge(f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d)), floors))) continue;
    v128.store(scores, a);
    v128.store(scores, b, 16);
    v128.store(scores, c, 32);
    v128.store(scores, d, 48);
    return i32(panel);
  }
  return -1;
}
