// The least-squares solves of implicit ALS, by conjugate gradient (Takács, Pilászy and Tikk 2011).
//
// With YᵀY + λI = LLᵀ, the fixed factors are first whitened to W = YL⁻ᵀ. A row's system is then
// (I + Σ αr wwᵀ) x = Σ (1 + αr) w over its ratings r alone: it has no dense term, and is well conditioned.
import { timesLower, timesUpper } from './matrices';
import { addProduct, addScaled, copy, dot } from './vectors';

export { gram } from './matrices';

const STEPS = 3;
/** A squared residual below this is solved. Stopping here also keeps subnormal numbers out. */
const SOLVED: f32 = 1e-18;
/** So is one that has shrunk to this share: the rest is for the next iteration, when the other side has moved. */
const ENOUGH: f32 = 1e-2;

/** Each thread has its own instance, and so its own of these. */
let bytes: usize = 0;
let scratch: usize = 0;
let neighbours: usize = 0;
let weights: usize = 0;

/** `scratchAt` has room for seven vectors. */
export function configure(vectorBytes: usize, scratchAt: usize): void {
  bytes = vectorBytes;
  scratch = scratchAt;
}

export function whiten(out: usize, factors: usize, inverseTransposed: usize, from: usize, to: usize): void {
  for (let at = from * bytes; at < to * bytes; at += 4 * bytes) {
    timesUpper(out + at, factors + at, inverseTransposed, bytes);
  }
}

/**
 * Improves the rows `from` up to `to`, both multiples of four. A row's ratings come in fours too: the addresses
 * of whitened vectors in `neighboursAt`, and αr in `weightsAt`, each from byte `offsets[row]` on.
 */
export function solve(
  factors: usize,
  offsets: usize,
  neighboursAt: usize,
  weightsAt: usize,
  lower: usize,
  inverse: usize,
  from: usize,
  to: usize,
): void {
  neighbours = neighboursAt;
  weights = weightsAt;
  const four = scratch + 3 * bytes;
  for (let row = from; row < to; row += 4) {
    timesLower(four, factors + row * bytes, lower, bytes);
    for (let i: usize = 0; i < 4; i++) {
      const offset = offsets + 4 * (row + i);
      descend(four + i * bytes, load<u32>(offset), load<u32>(offset, 4));
    }
    timesLower(factors + row * bytes, four, inverse, bytes);
  }
}

/** Starts from the row as it stands, so no step can raise the loss. */
function descend(x: usize, start: usize, end: usize): void {
  const gradient = scratch;
  const direction = scratch + bytes;
  const product = scratch + 2 * bytes;
  applySystem(gradient, x, start, end, 1);
  copy(direction, gradient, bytes);
  let residual = dot(gradient, gradient, bytes);
  const goal = max(SOLVED, ENOUGH * residual);
  for (let step = 1; residual > goal; step++) {
    applySystem(product, direction, start, end, 0);
    const length = residual / dot(direction, product, bytes);
    addScaled(x, x, -length, direction, bytes);
    if (step === STEPS) return;
    addScaled(gradient, gradient, -length, product, bytes);
    const previous = residual;
    residual = dot(gradient, gradient, bytes);
    addScaled(direction, gradient, residual / previous, direction, bytes);
  }
}

/** out = the system's matrix × `vector` − `rightSides` × its right side. */
function applySystem(out: usize, vector: usize, start: usize, end: usize, rightSides: f32): void {
  const size = bytes;
  const sides = f32x4.splat(rightSides);
  copy(out, vector, size);
  for (let edge = start; edge < end; edge += 16) {
    const a: usize = load<u32>(neighbours + edge);
    const b: usize = load<u32>(neighbours + edge, 4);
    const c: usize = load<u32>(neighbours + edge, 8);
    const d: usize = load<u32>(neighbours + edge, 12);
    const errors = f32x4.sub(inline.always(fourDots(vector, a, b, c, d, size)), sides);
    const factors = f32x4.sub(f32x4.mul(v128.load(weights + edge), errors), sides);
    inline.always(addFour(out, factors, a, b, c, d, size));
  }
}

function fourDots(vector: usize, a: usize, b: usize, c: usize, d: usize, size: usize): v128 {
  let sumA = f32x4.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let sumD = sumA;
  for (let at: usize = 0; at < size; at += 16) {
    const values = v128.load(vector + at);
    sumA = addProduct(sumA, values, v128.load(a + at));
    sumB = addProduct(sumB, values, v128.load(b + at));
    sumC = addProduct(sumC, values, v128.load(c + at));
    sumD = addProduct(sumD, values, v128.load(d + at));
  }
  const ab = f32x4.add(v128.shuffle<f32>(sumA, sumB, 0, 4, 1, 5), v128.shuffle<f32>(sumA, sumB, 2, 6, 3, 7));
  const cd = f32x4.add(v128.shuffle<f32>(sumC, sumD, 0, 4, 1, 5), v128.shuffle<f32>(sumC, sumD, 2, 6, 3, 7));
  return f32x4.add(v128.shuffle<f64>(ab, cd, 0, 2), v128.shuffle<f64>(ab, cd, 1, 3));
}

function addFour(out: usize, factors: v128, a: usize, b: usize, c: usize, d: usize, size: usize): void {
  const factorA = v128.shuffle<f32>(factors, factors, 0, 0, 0, 0);
  const factorB = v128.shuffle<f32>(factors, factors, 1, 1, 1, 1);
  const factorC = v128.shuffle<f32>(factors, factors, 2, 2, 2, 2);
  const factorD = v128.shuffle<f32>(factors, factors, 3, 3, 3, 3);
  for (let at: usize = 0; at < size; at += 16) {
    const ab = addProduct(f32x4.mul(factorA, v128.load(a + at)), factorB, v128.load(b + at));
    const cd = addProduct(f32x4.mul(factorC, v128.load(c + at)), factorD, v128.load(d + at));
    v128.store(out + at, f32x4.add(v128.load(out + at), f32x4.add(ab, cd)));
  }
}
