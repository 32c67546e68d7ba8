// Grows a promising pair into a team: an account that joins only some of a team's actions may be no match for any
// one member, and still be far more than chance beside them all.
import { degreeOf } from '../../corpus/adjacency.ts';
import { firstAtLeast } from '../sorted.ts';
import { type Actions, jointActions, type Span, spanOf } from './actions.ts';
import type { Allowance } from './allowance.ts';
import { type CandidateSearch, candidateSearch, sizeOf, withoutCrowds } from './candidates.ts';
import { type Chance, expectedCompany, logLikelihoodRatio, MIN_MATCHES, matchGain } from './chance.ts';
import { postsIn } from './strata.ts';
import type { Pair, Team } from './ties.ts';

const ROUNDS = 3;
/** The odds against chance that anything must reach, after paying for all that was tried: a 5% error rate. */
export const LOG_ODDS = Math.log(20);
/** What a look-up costs in the allowance, where passing over an action costs 1. */
const LOOKUP_PRICE = 10;

/** An object that two members acted on together. The joint action that expects the most company stands for it. */
interface JointObject {
  spans: Span[];
  post: number;
  company: number;
  gain: number;
}

interface Growth {
  chance: Chance;
  search: CandidateSearch;
  allowance: Allowance;
}

/** `pairs` come the strongest first. `logPairs` is the logarithm of the number of pairs that could be tested. */
export function growTeams(chance: Chance, pairs: Pair[], logPairs: number, allowance: Allowance): Team[] {
  const growth = { chance, search: candidateSearch(chance.actions), allowance };
  const isInTeam = new Uint8Array(chance.corpus.users.count);
  const teams: Team[] = [];
  for (const { from, to, strength, windowMs } of pairs) {
    if (allowance.wasExceeded) break;
    if (isInTeam[from] && isInTeam[to]) continue;
    const members = [from, to];
    let logOdds = strength - logPairs;
    for (let round = 0; round < ROUNDS; round++) {
      const joining = recruits(growth, members, windowMs);
      if (joining.size === 0) break;
      for (const [account, odds] of joining) {
        members.push(account);
        logOdds += odds;
      }
    }
    if (members.length === 2 || logOdds < LOG_ODDS) continue;
    teams.push({ members, windowMs });
    for (const member of members) isInTeam[member] = 1;
  }
  return teams;
}

/** The outsiders that join, each with its log odds. None when the allowance is spent. */
function recruits(
  { chance, search, allowance }: Growth,
  members: number[],
  windowMs: number,
): Map<number, number> {
  const joining = new Map<number, number>();
  const affords = (work: number) => allowance.take(work) === work;
  const activity = members.reduce((sum, member) => sum + degreeOf(chance.actions.byAccount, member), 0);
  if (!affords(activity * LOOKUP_PRICE)) return joining;
  const objects = jointObjects(chance, members, windowMs);
  const logAccounts = Math.log(chance.accounts.length);
  const needed = LOG_ODDS + logAccounts;
  const { searched } = withoutCrowds(objects, needed / 2);
  if (!affords(searched.reduce((sum, probe) => sum + sizeOf(probe), 0))) return joining;
  const { bounds } = search(objects, needed, needed / 2);
  for (const member of members) bounds.delete(member);
  const spans = objects.reduce((sum, object) => sum + object.spans.length, 0);
  if (!affords(bounds.size * spans * LOOKUP_PRICE)) return joining;
  const opportunities = new Set(objects.map(({ post }) => post)).size;
  for (const outsider of bounds.keys()) {
    const chances = matchChances(chance, objects, outsider);
    if (chances.length < MIN_MATCHES) continue;
    const log = logLikelihoodRatio(chances, opportunities - chances.length);
    if (log >= needed) joining.set(outsider, log - logAccounts);
  }
  return joining;
}

/** The most crowded first, so that a post which matches several objects counts by the least surprising. */
function jointObjects(chance: Chance, members: number[], windowMs: number): JointObject[] {
  const { actions, strata } = chance;
  const objects = new Map<number, JointObject>();
  for (const action of jointActions(actions, members, windowMs)) {
    const object = objects.get(actions.object[action]) ?? { spans: [], post: -1, company: -1, gain: 0 };
    objects.set(actions.object[action], object);
    const span = spanOf(actions, action, windowMs);
    const last = object.spans.at(-1);
    if (last && span.start <= last.end) last.end = span.end;
    else object.spans.push(span);
    const company = expectedCompany(chance, action, windowMs);
    if (company <= object.company) continue;
    const post = actions.post[action];
    Object.assign(object, { post, company, gain: matchGain(company / strata.sizes[strata.ofPost[post]]) });
  }
  return [...objects.values()].sort((a, b) => b.company - a.company);
}

/** The chance of each of the outsider's matches. A post counts once, be it the outsider's or the team's. */
function matchChances({ actions, strata }: Chance, objects: JointObject[], outsider: number): number[] {
  const counted = new Set<number>();
  const chances: number[] = [];
  for (const { spans, post, company } of objects) {
    if (counted.has(post)) continue;
    const own = uncountedPost(actions, outsider, spans, counted);
    if (own < 0) continue;
    counted.add(post).add(own);
    const stratum = strata.ofPost[post];
    chances.push((company * Math.max(1, postsIn(strata, outsider, stratum))) / strata.sizes[stratum]);
  }
  return chances;
}

function uncountedPost(
  { byAccount, post }: Actions,
  account: number,
  spans: Span[],
  counted: Set<number>,
): number {
  const { offsets, targets } = byAccount;
  const last = offsets[account + 1];
  for (const { start, end } of spans) {
    for (
      let own = firstAtLeast(targets, start, offsets[account], last);
      own < last && targets[own] < end;
      own++
    )
      if (!counted.has(post[targets[own]])) return post[targets[own]];
  }
  return -1;
}
