import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { suggest } from '../../../src/analyses/people/als/suggest.ts';
import { trainAls } from '../../../src/analyses/people/als/train.ts';
import { arbitraryMatrix, denseRow, dot, matrixOf, skewedMatrix } from './corpora.ts';

const USERS = 40;
const numbers = Array.from({ length: USERS }, (_, i) => i);

const arbitrarySettings = fc.record({
  rank: fc.integer({ min: 1, max: 20 }),
  regularisation: fc.constantFrom(0.01, 1, 5),
  alpha: fc.constantFrom(0, 1, 20),
  seed: fc.nat(),
});

function factorsOf({ width, rank }, { factors, rowOf }, user) {
  const start = rowOf[user] * width;
  return start < 0 ? new Array(rank).fill(0) : [...factors.subarray(start, start + rank)];
}

/** Hu, Koren and Volinsky's objective, cell by cell, and its largest slope along a user's factor. */
function objective(model, { alpha, regularisation }) {
  const accounts = numbers.map((account) => factorsOf(model, model.accounts, account));
  let loss = 0;
  let steepest = 0;
  for (const user of numbers) {
    const x = factorsOf(model, model.raters, user);
    const slopes = x.map((value) => regularisation * value);
    loss += regularisation * (dot(x, x) + dot(accounts[user], accounts[user]));
    denseRow(model.ratings, user, USERS).forEach((rating, account) => {
      const error = dot(x, accounts[account]) - Math.sign(rating);
      loss += (1 + alpha * rating) * error ** 2;
      for (const k of x.keys()) slopes[k] += (1 + alpha * rating) * error * accounts[account][k];
    });
    steepest = Math.max(steepest, ...slopes.map(Math.abs));
  }
  return { loss, steepest };
}

function everyone(ratings, limit) {
  const users = Int32Array.from({ length: ratings.offsets.length - 1 }, (_, i) => i);
  return { users, limit, candidates: { platforms: new Int32Array(users.length), known: ratings } };
}

describe('training', () => {
  it('never raises the loss', async () => {
    const property = fc.asyncProperty(
      arbitraryMatrix(USERS),
      arbitrarySettings,
      async (ratings, settings) => {
        let previous = Number.POSITIVE_INFINITY;
        for (let iterations = 1; iterations <= 6; iterations++) {
          const { loss } = objective(await trainAls(ratings, { ...settings, iterations }), settings);
          expect(loss).toBeLessThanOrEqual(previous * (1 + 1e-6));
          previous = loss;
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it.each([3, 8, 13, 33])('ends where the loss is flat, at rank %i', async (rank) => {
    const settings = { rank, regularisation: 2, alpha: 3, seed: 1 };
    const ratings = skewedMatrix(USERS, 300, rank);
    const early = objective(await trainAls(ratings, { ...settings, iterations: 1 }), settings);
    const late = objective(await trainAls(ratings, { ...settings, iterations: 80 }), settings);
    expect(late.loss).toBeLessThan(0.9 * early.loss);
    expect(late.steepest).toBeLessThan(0.01);
  });

  it.each([0, 1000])('fits one rating with many factors, no penalty and alpha %i', async (alpha) => {
    const model = await trainAls(matrixOf([[0, 1]], 2), {
      rank: 256,
      iterations: 3,
      regularisation: 0,
      alpha,
      seed: 1,
    });
    expect(dot(factorsOf(model, model.raters, 0), factorsOf(model, model.accounts, 1))).toBeCloseTo(1, 2);
  });

  it('depends on the seed, and not on the number of threads', async () => {
    const ratings = skewedMatrix(3000, 30_000, 1);
    const settings = { rank: 12, iterations: 12, regularisation: 1, alpha: 5, seed: 1 };
    async function suggestions(seed, threads) {
      const model = await trainAls(ratings, { ...settings, seed }, {}, threads);
      const suggested = await suggest(model, everyone(ratings, 3), {}, threads);
      return JSON.stringify(Array.from({ length: 3000 }, (_, user) => suggested(user)));
    }
    const alone = await suggestions(1, 1);
    expect([await suggestions(1, 3), await suggestions(1, 2)].map((other) => other === alone)).toEqual([
      true,
      true,
    ]);
    expect((await suggestions(2, 1)) === alone).toBe(false);
  });
});

describe('suggestions', () => {
  it('are the best of all scores', async () => {
    const limits = fc.integer({ min: 1, max: 50 });
    const property = fc.asyncProperty(
      arbitraryMatrix(USERS),
      arbitrarySettings,
      limits,
      async (ratings, settings, limit) => {
        const model = await trainAls(ratings, { ...settings, iterations: 3 });
        const suggested = await suggest(model, everyone(ratings, limit));
        for (const user of model.raters.users) {
          const known = denseRow(ratings, user, USERS);
          const scoreOf = (account) =>
            dot(factorsOf(model, model.raters, user), factorsOf(model, model.accounts, account));
          const open = [...model.accounts.users].filter(
            (account) => account !== user && known[account] === 0,
          );
          const best = open
            .map(scoreOf)
            .sort((a, b) => b - a)
            .slice(0, limit);
          const errors = suggested(user).map(({ index, score }, place) =>
            open.includes(index) ? Math.abs(score - best[place]) + Math.abs(score - scoreOf(index)) : 1,
          );
          expect(errors).toHaveLength(best.length);
          expect(Math.max(...errors)).toBeLessThan(1e-4);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});
