// Finds the few accounts worth an exact test, by prefix filtering (Chaudhuri et al. 2006).
import { topOf } from '../ranking.ts';
import type { Actions, Span } from './actions.ts';
import type { Allowance } from './allowance.ts';

/** A probe with more actions than this is crowded: it is worth leaving out of the search. */
const CROWD = 256;
/** A narrowed search has no true bounds, so it offers this many of the accounts that it met most. */
const MET_MOST = 16;
/** What a candidate costs in the allowance, where passing over an action costs 1. */
const CANDIDATE_PRICE = 30;

/** An account that acted in any of the spans scores up to `gain`, once. */
export interface Probe {
  spans: Span[];
  gain: number;
}

export interface Candidates {
  /** For each account that may reach the threshold, the most that it can score. */
  bounds: Map<number, number>;
  /** Whether every probe was searched in full, so that the bounds are the sums of the gains. */
  isComplete: boolean;
}

export type CandidateSearch = (
  probes: Probe[],
  threshold: number,
  /** Crowded probes whose gains add up to this are credited to everyone, and not searched. Below the threshold. */
  slack: number,
) => Candidates;

export function sizeOf({ spans }: Probe): number {
  return spans.reduce((size, { start, end }) => size + end - start, 0);
}

/** Splits off the crowded probes that the slack covers, the most crowded first. */
export function withoutCrowds(probes: Probe[], slack: number): { searched: Probe[]; credit: number } {
  const crowded = probes.filter((probe) => sizeOf(probe) > CROWD).sort((a, b) => sizeOf(b) - sizeOf(a));
  const skipped = new Set<Probe>();
  let credit = 0;
  for (const probe of crowded) {
    if (credit + probe.gain > slack) continue;
    credit += probe.gain;
    skipped.add(probe);
  }
  return { searched: skipped.size > 0 ? probes.filter((probe) => !skipped.has(probe)) : probes, credit };
}

/** With `neighbours`, a span is narrowed to what that allows. */
export function candidateSearch({ account, byAccount }: Actions, neighbours?: Allowance): CandidateSearch {
  const sums = new Float64Array(byAccount.offsets.length);
  const lastProbe = new Float64Array(byAccount.offsets.length);
  let probeNumber = 0;
  return (probes, threshold, slack) => {
    const bounds = new Map<number, number>();
    if (probes.reduce((sum, { gain }) => sum + gain, 0) < threshold) return { bounds, isComplete: true };
    const { searched, credit } = withoutCrowds(probes, slack);
    const firstProbe = probeNumber + 1;
    const seen: number[] = [];
    let isNarrowed = false;
    for (const { spans, gain } of searched) {
      probeNumber++;
      for (const { start, at, end } of spans) {
        const width = neighbours?.take(end - start) ?? end - start;
        isNarrowed ||= width < end - start;
        const first = Math.max(start, Math.min(at - (width >> 1), end - width));
        for (let action = first; action < first + width; action++) {
          const other = account[action];
          if (lastProbe[other] === probeNumber) continue;
          if (lastProbe[other] < firstProbe) {
            sums[other] = credit;
            seen.push(other);
          }
          lastProbe[other] = probeNumber;
          sums[other] += gain;
        }
      }
    }
    const offered = isNarrowed
      ? topOf(seen, MET_MOST, (other) => sums[other]).map(({ index }) => index)
      : seen.filter((other) => sums[other] >= threshold);
    for (const other of offered) bounds.set(other, sums[other]);
    neighbours?.charge(bounds.size * CANDIDATE_PRICE);
    return { bounds, isComplete: credit === 0 && !isNarrowed };
  };
}

/** The candidates that the allowance lets one account test, the likeliest first. A test costs `price`. */
export function* likeliest(bounds: Map<number, number>, tests: Allowance, price: number): Generator<number> {
  const inOrder = [...bounds].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  for (let place = 0; place < inOrder.length && tests.allowsAnother(place, price); place++)
    yield inOrder[place][0];
}
