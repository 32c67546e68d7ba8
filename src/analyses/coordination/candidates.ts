// Finds the few accounts worth an exact test, by prefix filtering (Chaudhuri et al. 2006).
import type { Actions, Span } from './actions.ts';
import type { Allowance } from './allowance.ts';

/** A probe with more actions than this is crowded: it is worth leaving out of the search. */
const CROWD = 256;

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
    let isComplete = credit === 0;
    for (const { spans, gain } of searched) {
      probeNumber++;
      for (const { start, at, end } of spans) {
        const width = neighbours?.take(end - start) ?? end - start;
        isComplete &&= width === end - start;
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
    for (const other of seen) if (sums[other] >= threshold) bounds.set(other, sums[other]);
    return { bounds, isComplete };
  };
}

/** The accounts that the allowance lets one account test, the likeliest first. A test costs `price`. */
export function likeliest(bounds: Map<number, number>, tests: Allowance, price: number): number[] {
  const inOrder = [...bounds].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return inOrder.slice(0, tests.take(inOrder.length, price)).map(([other]) => other);
}
