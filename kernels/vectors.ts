// Float32 vectors in shared memory. `bytes`, a vector's length, is always a multiple of 32.

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

// Exported apart, or the compiler warns that a v128 cannot cross into JavaScript.
export { addProduct };

export function dot(a: usize, b: usize, bytes: usize): f32 {
  let low = f32x4.splat(0);
  let high = low;
  for (let at: usize = 0; at < bytes; at += 32) {
    low = addProduct(low, v128.load(a + at), v128.load(b + at));
    high = addProduct(high, v128.load(a + at, 16), v128.load(b + at, 16));
  }
  const four = f32x4.add(low, high);
  const two = f32x4.add(four, v128.shuffle<f32>(four, four, 2, 3, 0, 1));
  return f32x4.extract_lane(two, 0) + f32x4.extract_lane(two, 1);
}

/** out = a + factor × b. */
export function addScaled(out: usize, a: usize, factor: f32, b: usize, bytes: usize): void {
  const factors = f32x4.splat(factor);
  for (let at: usize = 0; at < bytes; at += 32) {
    v128.store(out + at, addProduct(v128.load(a + at), factors, v128.load(b + at)));
    v128.store(out + at, addProduct(v128.load(a + at, 16), factors, v128.load(b + at, 16)), 16);
  }
}

export function copy(out: usize, from: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, v128.load(from + at));
}
