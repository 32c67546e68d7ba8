import { compareKeys } from '../model/keys.ts';

/** Scores that agree to 12 decimals are equal, so that rounding error never decides a rank. */
export function roundScore(score: number): number {
  return Math.round(score * 1e12);
}

export interface Ranked {
  index: number;
  score: number;
}

/** Up to this many are kept in order as they come. More are gathered, and sorted now and then. */
const MAX_INSERTION_LIMIT = 64;

type Entry = Ranked & { rounded: number };

function byRank(a: Entry, b: Entry): number {
  return b.rounded - a.rounded || a.index - b.index;
}

/** Keeps the best `limit` of what it is offered: highest score first, then lowest index, which is key order. */
export class TopK {
  /** No score below this can enter, which lets a hot loop skip the call. */
  floor = Number.NEGATIVE_INFINITY;
  private readonly limit: number;
  private readonly kept: Entry[] = [];
  private last?: Entry;

  constructor(limit: number) {
    this.limit = limit;
  }

  offer(index: number, score: number): void {
    if (score < this.floor) return;
    const { kept, limit, last } = this;
    const entry = { index, score, rounded: roundScore(score) };
    if (last && byRank(entry, last) > 0) return;
    let place = kept.push(entry) - 1;
    if (limit <= MAX_INSERTION_LIMIT) {
      for (; place > 0 && byRank(entry, kept[place - 1]) < 0; place--) kept[place] = kept[place - 1];
      kept[place] = entry;
      this.cut();
    } else if (kept.length >= 2 * limit) {
      kept.sort(byRank);
      this.cut();
    }
  }

  best(): Ranked[] {
    if (this.limit > MAX_INSERTION_LIMIT) this.kept.sort(byRank);
    return this.kept.slice(0, this.limit).map(({ index, score }) => ({ index, score }));
  }

  private cut(): void {
    const { kept, limit } = this;
    if (kept.length < limit) return;
    while (kept.length > limit) kept.pop();
    this.last = kept[limit - 1];
    if (this.last) this.floor = (this.last.rounded - 1) / 1e12 - Math.abs(this.last.rounded) * 1e-27;
  }
}

/** The best `limit` of `indexes`. */
export function topOf(
  indexes: Iterable<number>,
  limit: number,
  scoreOf: (index: number) => number,
): Ranked[] {
  const top = new TopK(limit);
  // An iterator would take longer than the scoring.
  const list = indexes instanceof Int32Array ? indexes : Int32Array.from(indexes);
  for (let i = 0; i < list.length; i++) top.offer(list[i], scoreOf(list[i]));
  return top.best();
}

/** The best `limit`, ties going by key. Keys are made only for those that reach the last place's score. */
export function leaders<T>(
  items: T[],
  limit: number,
  scoreOf: (item: T) => number,
  keyOf: (item: T) => string,
): T[] {
  const last = limit > 0 && topOf(items.keys(), limit, (place) => scoreOf(items[place])).at(-1);
  if (!last) return [];
  const floor = roundScore(last.score);
  return items
    .filter((item) => roundScore(scoreOf(item)) >= floor)
    .map((item) => ({ item, score: roundScore(scoreOf(item)), key: keyOf(item) }))
    .sort((a, b) => b.score - a.score || compareKeys(a.key, b.key))
    .slice(0, limit)
    .map(({ item }) => item);
}

/** Normalised discounted cumulative gain at `k`: `gains` in ranked order, against the best order of `all`. */
export function ndcg(gains: number[], all: number[], k: number): number {
  const ideal = idealGain(all, k);
  return ideal === 0 ? 0 : discountedGain(gains, k) / ideal;
}

export function idealGain(all: number[], k: number): number {
  const bestFirst = all.toSorted((a, b) => b - a);
  return discountedGain(bestFirst, k);
}

function discountedGain(gains: number[], k: number): number {
  return gains.slice(0, k).reduce((sum, gain, rank) => sum + gain / Math.log2(rank + 2), 0);
}
