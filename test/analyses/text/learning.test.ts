import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chanceOf, fitSigmoid } from '../../../src/analyses/text/learning/calibration.ts';
import { integersCodec } from '../../../src/analyses/text/learning/codecs.ts';
import { bestTags, toMarginals } from '../../../src/analyses/text/learning/crf.ts';
import { assignFolds } from '../../../src/analyses/text/learning/folds.ts';
import { trainMlp } from '../../../src/analyses/text/learning/mlp.ts';
import { classScores, indexOfLargest } from '../../../src/analyses/text/learning/network.ts';
import { classScoresOf } from '../../../src/analyses/text/learning/scores.ts';
import { trainSvm } from '../../../src/analyses/text/learning/svm.ts';
import { Vocabulary } from '../../../src/analyses/text/learning/vocabulary.ts';
import { seededRandom } from '../../../src/model/random.ts';

const SEEDED = { seed: 1, numRuns: 50 };
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('a chain, against every path through it', () => {
  const TAGS = 3;
  const numbers = (length) =>
    fc.array(
      fc.integer({ min: -300, max: 300 }).map((n) => n / 100),
      { minLength: length, maxLength: length },
    );
  const chains = fc.integer({ min: 1, max: 4 }).chain((length) =>
    fc.tuple(
      numbers(length * TAGS),
      numbers(TAGS ** 2).map((list) => list.with(2, -Infinity)),
    ),
  );
  const steps = (path) => [...path, 0].map((tag, at) => (path[at - 1] ?? 0) * TAGS + tag);
  const total = (path, scores, transitions) =>
    sum(path.map((tag, at) => scores[at * TAGS + tag])) + sum(steps(path).map((step) => transitions[step]));
  const paths = (length) =>
    length === 0 ? [[]] : paths(length - 1).flatMap((path) => [0, 1, 2].map((tag) => [...path, tag]));

  test('Viterbi finds the best', () => {
    fc.assert(
      fc.property(chains, ([scores, transitions]) => {
        const best = Math.max(...paths(scores.length / TAGS).map((path) => total(path, scores, transitions)));
        const found = bestTags(Float64Array.from(scores), Float64Array.from(transitions));
        expect(total(found, scores, transitions)).toBeCloseTo(best, 9);
      }),
      SEEDED,
    );
  });

  test('forward–backward gives the probability of each tag and transition', () => {
    fc.assert(
      fc.property(chains, ([scores, transitions]) => {
        const all = paths(scores.length / TAGS);
        const weights = all.map((path) => Math.exp(total(path, scores, transitions)));
        const expected = (count) =>
          expect.closeTo(sum(all.map((path, at) => count(path) * weights[at])) / sum(weights), 9);
        const [marginals, pairs] = [Float64Array.from(scores), new Float64Array(TAGS ** 2)];
        toMarginals(marginals, Float64Array.from(transitions, Math.exp), pairs);
        expect([...marginals]).toEqual(
          scores.map((_, cell) => expected((path) => path[Math.floor(cell / TAGS)] === cell % TAGS)),
        );
        expect([...pairs]).toEqual(
          transitions.map((_, cell) =>
            expected((path) => steps(path).filter((step) => step === cell).length),
          ),
        );
      }),
      SEEDED,
    );
  });
});

test('the SVM ends where the gradient of its objective vanishes', () => {
  const example = fc.tuple(
    fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 }),
    fc.nat(1),
  );
  fc.assert(
    fc.property(fc.array(example, { minLength: 2, maxLength: 12 }), (examples) => {
      const cost = 0.1;
      const rows = examples.map(([values]) => ({ columns: [0, 1, 2], values }));
      const labels = examples.map(([, label]) => label);
      const costs = labels.map((label) => 2 - label);
      const layers = trainSvm({ rows, labels, columnCount: 3, classCount: 2, costs }, cost, seededRandom(1));
      const [{ weights, biases }] = layers;
      const gradient = [weights[0], weights[2], weights[4], biases[0]].map((weight, column) => {
        const pulls = rows.map((row, at) => {
          const side = labels[at] === 0 ? 1 : -1;
          const loss = Math.max(0, 1 - side * classScores(layers, row)[0]);
          return 2 * cost * costs[at] * loss * side * (row.values[column] ?? 1);
        });
        return weight - sum(pulls);
      });
      expect(Math.hypot(...gradient)).toBeLessThan(0.03);
    }),
    SEEDED,
  );
});

test('the perceptron learns exclusive or, which no linear model can', () => {
  const rows = [
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 3],
  ].map((columns) => ({ columns, values: [1, 1] }));
  const labels = [0, 1, 1, 0];
  const layers = trainMlp(
    { rows, labels, columnCount: 4, classCount: 2, costs: [1, 1, 1, 1] },
    seededRandom(1),
  );
  expect(rows.map((row) => indexOfLargest(classScores(layers, row)))).toEqual(labels);
});

test('calibration recovers the curve that made the outcomes', () => {
  const random = seededRandom(1);
  const outcomes = Array.from({ length: 5000 }, () => random() * 2).map((lead) => ({
    lead,
    right: random() < chanceOf({ slope: 2, offset: -1 }, lead),
  }));
  expect(fitSigmoid(outcomes)).toEqual({ slope: expect.closeTo(2, 0), offset: expect.closeTo(-1, 0) });
  expect(chanceOf(fitSigmoid([]), 1)).toBe(0.5);
});

test('scores match a case worked by hand', () => {
  const scores = classScoresOf(['a', 'b', 'unused'], [0, 0, 0, 1], [0, 0, 1, 1]);
  expect(scores).toMatchObject({
    accuracy: 0.75,
    macroF1: expect.closeTo((4 / 5 + 2 / 3) / 2),
    macroRecall: expect.closeTo((2 / 3 + 1) / 2),
    majority: { accuracy: 0.75, macroF1: expect.closeTo(3 / 7), macroRecall: 0.5 },
  });
  expect(scores.labels[1]).toMatchObject({ label: 'b', precision: 0.5, recall: 1, actual: 1, predicted: 2 });
});

test('a group stays in one fold, unless there are too few groups', () => {
  const folds = assignFolds([...'abcabcaa'], 3, seededRandom(1));
  expect(new Set(folds.map((fold, at) => `${fold}${'abcabcaa'[at]}`)).size).toBe(3);
  expect(new Set(folds).size).toBe(3);
  expect(assignFolds([...'aaa'], 3, seededRandom(1)).sort()).toEqual([0, 1, 2]);
});

test('a vocabulary agrees with indexOf, also when ids collide', () => {
  const ids = fc.nat(40).map((id) => id * 64);
  fc.assert(
    fc.property(
      fc.uniqueArray(ids),
      ids,
      (known, id) => new Vocabulary(Int32Array.from(known)).indexOf(id) === known.indexOf(id),
    ),
    { ...SEEDED, numRuns: 300 },
  );
});

test('integers survive storage', () => {
  fc.assert(
    fc.property(fc.int32Array(), (values) => {
      expect(integersCodec.decode(integersCodec.encode(values))).toEqual(values);
    }),
    SEEDED,
  );
});
