// Maximum likelihood by AdaGrad. Dropping features at random makes the model learn context and shape as
// well as the names that it has seen, which is what it needs for names that it has not.
import { type Random, shuffle } from '../../../model/random.ts';
import { allowedTransitions, type Chain, type Grammar, toMarginals } from './crf.ts';
import type { Layer } from './network.ts';

/** For each token, the rows of its features in the weights. */
type Sequence = number[][];

export interface TaggedSequence {
  sequence: Sequence;
  tags: number[];
}

export interface ChainRecipe {
  featureCount: number;
  tagCount: number;
  grammar: Grammar;
  passes: number;
  rate: number;
  dropout: number;
}

/** Skipping smaller gradients saves most of the updates, as most tokens are plainly no name. */
const NEGLIGIBLE = 0.002;

/** A row for each token, a column for each tag. */
function tagScores({ weights, biases }: Layer, sequence: Sequence): Float64Array {
  const width = biases.length;
  const scores = new Float64Array(sequence.length * width);
  for (let token = 0; token < sequence.length; token++) {
    const base = token * width;
    scores.set(biases, base);
    for (const feature of sequence[token]) {
      for (let tag = 0; tag < width; tag++) scores[base + tag] += weights[feature * width + tag];
    }
  }
  return scores;
}

function adaGrad(weights: Float32Array, rate: number): (cell: number, gradient: number) => void {
  const squares = new Float32Array(weights.length).fill(0.1);
  return (cell, gradient) => {
    squares[cell] += gradient * gradient;
    weights[cell] -= (rate * gradient) / Math.sqrt(squares[cell]);
  };
}

export function trainChain(examples: TaggedSequence[], recipe: ChainRecipe, random: Random): Chain {
  const { tagCount, rate, dropout } = recipe;
  const emissions = {
    weights: new Float32Array(recipe.featureCount * tagCount),
    biases: new Float32Array(tagCount),
  };
  const chain = { emissions, transitions: new Float32Array(tagCount * tagCount) };
  const moveWeight = adaGrad(emissions.weights, rate);
  const moveBias = adaGrad(emissions.biases, rate);
  const moveTransition = adaGrad(chain.transitions, rate);
  const order = [...examples];
  for (let pass = 0; pass < recipe.passes; pass++) {
    for (const { sequence, tags } of shuffle(order, random)) {
      const kept = sequence.map((features) => features.filter(() => random() >= dropout));
      const errors = tagScores(emissions, kept);
      const pairErrors = new Float64Array(tagCount * tagCount);
      toMarginals(errors, allowedTransitions(chain, recipe.grammar).map(Math.exp), pairErrors);
      for (let token = 0; token <= tags.length; token++) {
        pairErrors[(tags[token - 1] ?? 0) * tagCount + (tags[token] ?? 0)] -= 1;
      }
      for (let cell = 0; cell < pairErrors.length; cell++) moveTransition(cell, pairErrors[cell]);
      for (let token = 0; token < tags.length; token++) {
        for (let tag = 0; tag < tagCount; tag++) {
          const error = errors[token * tagCount + tag] - Number(tag === tags[token]);
          if (Math.abs(error) < NEGLIGIBLE) continue;
          moveBias(tag, error);
          for (const feature of kept[token]) moveWeight(feature * tagCount + tag, error);
        }
      }
    }
  }
  // In use no feature is dropped, so each must count for less.
  emissions.weights = emissions.weights.map((weight) => weight * (1 - dropout));
  return chain;
}
