// Tests pairs of accounts against chance.
import { degreeOf } from '../../corpus/adjacency.ts';
import { actionsByPost, gapMs, matchedActions, spanOf } from './actions.ts';
import type { Allowances } from './allowance.ts';
import { candidateSearch, likeliest, type Probe } from './candidates.ts';
import {
  type Chance,
  expectedCompany,
  logLikelihoodRatio,
  MIN_MATCHES,
  matchGain,
  WINDOWS_MS,
} from './chance.ts';
import { postsBeside, postsIn } from './strata.ts';
import { type Pair, strongestFirst } from './ties.ts';

const WIDEST_MS = Math.max(...WINDOWS_MS);
/** Taking the best of several windows is paid for by dividing the evidence among them. */
const LOG_WINDOWS = Math.log(WINDOWS_MS.length);

interface PairTest extends Chance {
  /** For each window, the most company that any of a post's actions expects. */
  company: Float64Array[];
}

/** Every pair whose log evidence reaches `floor`, at its best window, the strongest first. */
export function testPairs(chance: Chance, floor: number, allowances: Allowances): Pair[] {
  const test = { ...chance, company: WINDOWS_MS.map((windowMs) => companyByPost(chance, windowMs)) };
  const search = candidateSearch(chance.actions, allowances.neighbours);
  const activityOf = (account: number) => degreeOf(chance.actions.byAccount, account);
  const needed = floor + LOG_WINDOWS;
  const pairs: Pair[] = [];
  for (const account of chance.accounts) {
    const posts = actionsByPost(chance.actions, account);
    const activity = activityOf(account);
    const best = new Map<number, number>();
    for (let window = 0; window < WINDOWS_MS.length; window++) {
      for (const [other, bound] of search(probesOf(test, account, posts, window), needed, needed / 2)
        .bounds) {
        // Evidence must hold both ways, so the less busy account alone needs to find the pair.
        const isBusier = (activityOf(other) - activity || other - account) > 0;
        if (isBusier) best.set(other, Math.max(bound, best.get(other) ?? 0));
      }
    }
    let kept = 0;
    for (const other of likeliest(best, allowances.tests, activity)) {
      const pair = testPair(test, account, other, needed);
      if (!pair) continue;
      if (!allowances.pairs.allowsAnother(kept++, activity)) break;
      pairs.push(pair);
    }
  }
  return pairs.sort(strongestFirst);
}

function companyByPost(chance: Chance, windowMs: number): Float64Array {
  const company = new Float64Array(chance.corpus.posts.count);
  chance.actions.post.forEach((post, action) => {
    company[post] = Math.max(company[post], expectedCompany(chance, action, windowMs));
  });
  return company;
}

/** A match with an account that has one post in the stratum is the least likely, and so gains the most. */
function probesOf(test: PairTest, account: number, posts: number[][], window: number): Probe[] {
  const probes: Probe[] = [];
  for (const ofPost of posts) {
    const post = test.actions.post[ofPost[0]];
    if (test.company[window][post] === 0) continue;
    const spans = ofPost.map((action) => spanOf(test.actions, action, WINDOWS_MS[window]));
    if (spans.every(({ start, end }) => end - start === 1)) continue;
    const gain = matchGain(test.company[window][post] / othersPosts(test, account, post));
    if (gain > 0) probes.push({ spans, gain });
  }
  return probes;
}

function othersPosts({ strata }: PairTest, account: number, post: number): number {
  const stratum = strata.ofPost[post];
  return Math.max(1, strata.sizes[stratum] - postsIn(strata, account, stratum));
}

/** The pair, if both ways reach `needed` in one window. */
function testPair(test: PairTest, account: number, other: number, needed: number): Pair | undefined {
  const forth = evidenceByWindow(test, account, other);
  if (!forth.some((log) => log >= needed)) return undefined;
  const both = evidenceByWindow(test, other, account).map((log, window) => Math.min(log, forth[window]));
  const best = Math.max(...both);
  if (best < needed) return undefined;
  const [from, to] = [Math.min(account, other), Math.max(account, other)];
  return { from, to, strength: best - LOG_WINDOWS, windowMs: WINDOWS_MS[both.indexOf(best)] };
}

/** How strongly the posts of `account` follow those of `other`. Empty when too few match in any window. */
function evidenceByWindow(test: PairTest, account: number, other: number): number[] {
  const { actions, strata, company } = test;
  const matched = matchedActions(actions, account, other, WIDEST_MS);
  if (matched.length < MIN_MATCHES) return [];
  const gaps = new Map<number, number>();
  for (const action of matched) {
    const post = actions.post[action];
    gaps.set(post, Math.min(gaps.get(post) ?? WIDEST_MS, gapMs(actions, action, other)));
  }
  const matches = Array.from(gaps, ([post, gap]) => {
    const beside = postsIn(strata, other, strata.ofPost[post]);
    return { post, gap, isBeside: beside > 0, share: Math.max(1, beside) / othersPosts(test, account, post) };
  });
  const opportunities = postsBeside(strata, account, other);
  return WINDOWS_MS.map((windowMs, window) => {
    const chances: number[] = [];
    let misses = opportunities;
    for (const { post, gap, isBeside, share } of matches) {
      if (gap > windowMs) continue;
      chances.push(company[window][post] * share);
      if (isBeside) misses--;
    }
    return chances.length < MIN_MATCHES ? Number.NEGATIVE_INFINITY : logLikelihoodRatio(chances, misses);
  });
}
