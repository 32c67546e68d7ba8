/** Scores that agree to 12 decimals are equal, so that rounding error never decides a rank. */
export function roundScore(score: number): number {
  return Math.round(score * 1e12);
}

export interface Ranked {
  index: number;
  score: number;
}

/** Keeps the best `limit` of what it is offered: highest score first, then lowest index, which is key order. */
export class TopK {
  /** No score below this can enter, which lets a hot loop skip the call. */
  floor = Number.NEGATIVE_INFINITY;
  private readonly limit: number;
  private kept: (Ranked & { rounded: number })[] = [];
  private last?: { index: number; rounded: number };

  constructor(limit: number) {
    this.limit = limit;
  }

  offer(index: number, score: number): void {
    if (score < this.floor) return;
    const rounded = roundScore(score);
    const { last } = this;
    if (last && (rounded < last.rounded || (rounded === last.rounded && index > last.index))) return;
    if (this.kept.push({ index, score, rounded }) >= 2 * this.limit) this.cut();
  }

  best(): Ranked[] {
    this.cut();
    return this.kept.map(({ index, score }) => ({ index, score }));
  }

  private cut(): void {
    this.kept.sort((a, b) => b.rounded - a.rounded || a.index - b.index);
    if (this.kept.length < this.limit) return;
    this.kept.length = this.limit;
    this.last = this.kept.at(-1);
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
  for (const index of indexes) top.offer(index, scoreOf(index));
  return top.best();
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
