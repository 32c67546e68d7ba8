// Skip-gram with negative sampling (Mikolov, Sutskever, Chen, Corrado and Dean 2013).
import { addProduct, dot } from './vectors';

/** The sigmoid table has `SIGMOID_STEPS` cells for each unit from `-SIGMOID_END` to `SIGMOID_END`. */
const SIGMOID_END: f32 = 8;
const SIGMOID_STEPS: f32 = 64;

/** Each thread has its own instance, and so its own of these. */
let bytes: usize = 0;
let scratch: usize = 0;
let inputs: usize = 0;
let outputs: usize = 0;
let sigmoids: usize = 0;
let negatives: usize = 0;
let noiseStart: usize = 0;
let noiseEnd: usize = 0;
let noise: usize = 0;

/** `scratchAt` has room for eight bytes for each word of a pair's sample: the context, and the negatives. */
export function configure(
  vectorBytes: usize,
  scratchAt: usize,
  inputsAt: usize,
  outputsAt: usize,
  sigmoidsAt: usize,
  negativeCount: usize,
): void {
  bytes = vectorBytes;
  scratch = scratchAt;
  inputs = inputsAt;
  outputs = outputsAt;
  sigmoids = sigmoidsAt;
  negatives = negativeCount;
}

/** Negatives are read in a circle from this shuffled table, which spares a cache miss for each. */
export function useNoise(start: usize, end: usize, seed: u32): void {
  noiseStart = start;
  noiseEnd = end;
  noise = start + 4 * below(mix(seed), u32(end - start) / 4);
}

/**
 * Learns from the pairs whose centre is between the addresses `from` and `to`, and whose words are among the
 * `partWords` from `firstCentre` and from `firstContext`. The word -1 stands before and after each document.
 */
export function learn(
  from: usize,
  to: usize,
  partWords: u32,
  firstCentre: u32,
  firstContext: u32,
  window: u32,
  rate: f32,
  decay: f32,
  seed: u32,
): void {
  for (let at = from; at < to; at += 4) {
    const centre = load<u32>(at);
    if (centre - firstCentre >= partWords) continue;
    // Drawn from the position, so that every part sees the same window.
    const reach = 1 + i32(below(mix(seed + u32(at - from)), window));
    const rateHere = rate - decay * f32((at - from) / 4);
    for (let side = -4; side <= 4; side += 8) {
      for (let step = side, left = reach; left > 0 && load<i32>(at + step) >= 0; step += side, left--) {
        const context = load<u32>(at + step);
        if (context - firstContext < partWords) learnPair(centre, context, rateHere);
      }
    }
  }
}

/** All errors are found before any vector moves, so that the processor can fetch the vectors at once. */
function learnPair(centre: usize, context: usize, rate: f32): void {
  const size = bytes;
  const input = inputs + centre * size;
  const end = scratch + 8 * (negatives + 1);
  let word = context;
  let label: f32 = 1;
  let step = rate;
  for (let sample = scratch; ; label = 0) {
    const output = outputs + word * size;
    const score = inline.always(dot(input, output, size));
    store<u32>(sample, output);
    store<f32>(sample, step * (label - inline.always(sigmoid(score))), 4);
    sample += 8;
    if (sample === end) break;
    word = load<u32>(noise);
    noise = noise + 4 === noiseEnd ? noiseStart : noise + 4;
    step = word === context ? 0 : rate;
  }
  for (let at: usize = 0; at < size; at += 32) inline.always(moveEight(input, at, end));
}

function moveEight(input: usize, at: usize, end: usize): void {
  const low = v128.load(input + at);
  const high = v128.load(input + at, 16);
  let movedLow = low;
  let movedHigh = high;
  for (let sample = scratch; sample < end; sample += 8) {
    const output = usize(load<u32>(sample)) + at;
    const change = v128.load32_splat(sample, 4);
    const outputLow = v128.load(output);
    const outputHigh = v128.load(output, 16);
    movedLow = addProduct(movedLow, change, outputLow);
    movedHigh = addProduct(movedHigh, change, outputHigh);
    v128.store(output, addProduct(outputLow, change, low));
    v128.store(output, addProduct(outputHigh, change, high), 16);
  }
  v128.store(input + at, movedLow);
  v128.store(input + at, movedHigh, 16);
}

function sigmoid(x: f32): f32 {
  const inside: f32 = x > -SIGMOID_END ? (x < SIGMOID_END ? x : SIGMOID_END) : -SIGMOID_END;
  const cell = (inside + SIGMOID_END) * SIGMOID_STEPS + 0.5;
  return load<f32>(sigmoids + 4 * i32(cell));
}

function mix(value: u32): u32 {
  value = (value ^ (value >>> 16)) * 0x21f0aaad;
  value = (value ^ (value >>> 15)) * 0x735a2d97;
  return value ^ (value >>> 15);
}

function below(draw: u32, bound: u32): u32 {
  return u32((u64(draw) * bound) >>> 32);
}
