// How much company an action has by chance, and how strongly matches speak against chance.

import { rowOf } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { DAY_MS } from '../../model/time.ts';
import { firstAtLeast } from '../sorted.ts';
import { type Actions, actionsOf, spanOf } from './actions.ts';
import { type Strata, strataOf } from './strata.ts';

export const WINDOWS_MS = [10_000, 60_000, 600_000, 3_600_000];
export const MIN_MATCHES = 2;
/** Company is measured over this many windows around an action. */
const BACKGROUND_WINDOWS = 30;
/** The alternatives to chance: this share of an account's posts is made in step with the other. */
const SHARES = [0.1, 0.3, 0.6, 0.9];

export interface Chance {
  corpus: Corpus;
  actions: Actions;
  strata: Strata;
  /** The accounts with enough posts to be tested. */
  accounts: Int32Array;
}

/** `posts` are in time order. */
export function chanceOf(corpus: Corpus, posts: Int32Array): Chance {
  const actions = actionsOf(corpus, posts, (objects, post) => objects.of(post), { oncePerDay: true });
  const accounts = indexesWhere(corpus.users.count, (account) => {
    const own = rowOf(actions.byAccount, account);
    return own.some((action) => actions.post[action] !== actions.post[own[0]]);
  });
  return { corpus, actions, strata: strataOf(corpus, posts), accounts };
}

/** How many actions of other accounts are expected on the same object within the window. */
export function expectedCompany({ corpus, actions }: Chance, action: number, windowMs: number): number {
  const { object, starts, timeMs, account, byAccount } = actions;
  if (starts[object[action] + 1] - starts[object[action]] === 1) return 0;
  let backgroundMs = Math.min(BACKGROUND_WINDOWS * windowMs, DAY_MS);
  const original = corpus.posts.repostOf[actions.post[action]];
  if (original >= 0) {
    // Everyone reposts a fresh post at about the same moment, so its background is no wider than its age.
    const firstMs = timeMs[starts[object[action]]];
    const writtenMs = corpus.posts.timeMs[original];
    const bornMs = Number.isNaN(writtenMs) ? firstMs : Math.min(writtenMs, firstMs);
    backgroundMs = Math.min(Math.max(timeMs[action] - bornMs, windowMs), backgroundMs);
  }
  const { start, end } = spanOf(actions, action, backgroundMs);
  const [first, last] = [byAccount.offsets[account[action]], byAccount.offsets[account[action] + 1]];
  const own =
    firstAtLeast(byAccount.targets, end, first, last) - firstAtLeast(byAccount.targets, start, first, last);
  return ((end - start - own) * windowMs) / backgroundMs;
}

/** The logarithm of the likelihood ratio, given the chance of each match that happened and a count of misses. */
export function logLikelihoodRatio(chances: number[], misses: number): number {
  const logs = SHARES.map((share) => {
    let log = misses * Math.log(1 - share);
    // Logarithms are slow, so one is taken only before the product would overflow.
    let product = 1;
    for (const chance of chances) {
      product *= matchRatio(chance, share);
      if (product < 1e200) continue;
      log += Math.log(product);
      product = 1;
    }
    return log + Math.log(product);
  });
  const largest = Math.max(...logs);
  return largest + Math.log(logs.reduce((sum, log) => sum + Math.exp(log - largest), 0) / logs.length);
}

/** The most that one match can add to that logarithm. */
export function matchGain(chance: number): number {
  return Math.log(matchRatio(chance, SHARES[SHARES.length - 1]));
}

function matchRatio(chance: number, share: number): number {
  return chance >= 1 ? 1 : 1 - share + share / chance;
}
