// A linear-chain conditional random field (Lafferty, McCallum and Pereira 2001).
import type { Layer } from './network.ts';

export interface Chain {
  /** Scores each tag from a token's features. */
  emissions: Layer;
  /** The score of tag b after tag a is at `a * tagCount + b`. */
  transitions: Float32Array;
}

/** Which tag may follow which. A sequence is read as if tag 0 stood before and after it. */
export type Grammar = (previous: number, next: number) => boolean;

/** The transitions, with minus infinity for those that the grammar forbids. */
export function allowedTransitions({ emissions, transitions }: Chain, grammar: Grammar): Float64Array {
  const width = emissions.biases.length;
  return Float64Array.from(transitions).map((score, cell) =>
    grammar(Math.floor(cell / width), cell % width) ? score : -Infinity,
  );
}

/** Forward–backward: turns each score into its tag's probability, and adds up each transition's in `pairs`. */
export function toMarginals(scores: Float64Array, factors: Float64Array, pairs?: Float64Array): void {
  const width = Math.sqrt(factors.length);
  const length = scores.length / width;
  // Row t + 1 is token t; row 0 is the tag 0 before the text.
  const forward = new Float64Array(scores.length + width);
  forward[0] = 1;
  for (let base = 0; base < scores.length; base += width) {
    let total = 0;
    for (let tag = 0; tag < width; tag++) {
      let sum = 0;
      for (let from = 0; from < width; from++) sum += forward[base + from] * factors[from * width + tag];
      scores[base + tag] = Math.exp(scores[base + tag]);
      forward[base + width + tag] = sum * scores[base + tag];
      total += forward[base + width + tag];
    }
    for (let tag = 0; tag < width; tag++) {
      forward[base + width + tag] /= total;
      scores[base + tag] /= total;
    }
  }
  let backward = new Float64Array(width);
  let earlier = new Float64Array(width);
  let ending = 0;
  for (let tag = 0; tag < width; tag++) ending += forward[scores.length + tag] * factors[tag * width];
  for (let tag = 0; tag < width; tag++) {
    backward[tag] = factors[tag * width] / ending;
    if (pairs) pairs[tag * width] += forward[scores.length + tag] * backward[tag];
  }
  for (let base = (length - 1) * width; base >= 0; base -= width) {
    earlier.fill(0);
    for (let tag = 0; tag < width; tag++) {
      const onward = scores[base + tag] * backward[tag];
      for (let from = 0; from < width; from++) {
        const flow = factors[from * width + tag] * onward;
        earlier[from] += flow;
        if (pairs) pairs[from * width + tag] += forward[base + from] * flow;
      }
      scores[base + tag] = forward[base + width + tag] * backward[tag];
    }
    [backward, earlier] = [earlier, backward];
  }
}

/** Viterbi: the tags with the highest total score. */
export function bestTags(scores: Float64Array, transitions: Float64Array): number[] {
  const width = Math.sqrt(transitions.length);
  const totals = new Float64Array(scores.length + width).fill(-Infinity);
  totals[0] = 0;
  function bestBefore(base: number, tag: number): number {
    let best = 0;
    for (let from = 1; from < width; from++) {
      const total = totals[base + from] + transitions[from * width + tag];
      if (total > totals[base + best] + transitions[best * width + tag]) best = from;
    }
    return best;
  }
  for (let base = 0; base < scores.length; base += width) {
    for (let tag = 0; tag < width; tag++) {
      const from = bestBefore(base, tag);
      totals[base + width + tag] = totals[base + from] + transitions[from * width + tag] + scores[base + tag];
    }
  }
  const tags: number[] = [];
  for (let base = scores.length; base > 0; base -= width) tags.push(bestBefore(base, tags.at(-1) ?? 0));
  return tags.reverse();
}
