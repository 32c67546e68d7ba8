/**
 * Keeps work linear where the data would make it quadratic. Every request gets up to `guaranteed`, and draws the
 * rest from a reserve that all share. Ordinary data never empties the reserve, so nothing is cut from it.
 */
export class Allowance {
  /** Whether any request got less than it asked for. */
  wasExceeded = false;
  private reserve: number;
  private readonly guaranteed: number;

  constructor({ guaranteed, reserve }: Limit) {
    this.guaranteed = guaranteed;
    this.reserve = reserve;
  }

  /** How many of the `wanted` items may be had, when each beyond the guarantee costs `price`. */
  take(wanted: number, price = 1): number {
    if (wanted <= this.guaranteed) return wanted;
    const extra = Math.min(wanted - this.guaranteed, Math.floor(this.reserve / price));
    this.reserve -= extra * price;
    if (this.guaranteed + extra < wanted) this.wasExceeded = true;
    return this.guaranteed + extra;
  }

  /** Whether one more item may be had by a request that has had `count`. */
  allowsAnother(count: number, price: number): boolean {
    return count < this.guaranteed || this.take(this.guaranteed + 1, price) > this.guaranteed;
  }

  /** Pays for work that is already done. */
  charge(cost: number): void {
    this.reserve = Math.max(0, this.reserve - cost);
  }
}

export interface Limit {
  guaranteed: number;
  reserve: number;
}

export const LIMITS = {
  /** Other actions that one action is compared with. */
  neighbours: { guaranteed: 64, reserve: 400_000_000 },
  /** Accounts that one account is tested with. The reserve is in actions looked up. */
  tests: { guaranteed: 8, reserve: 20_000_000 },
  /** Pairs kept for one account. The reserve is in that account's actions. */
  pairs: { guaranteed: 3, reserve: 4_000_000 },
  /** Actions looked at while teams grow. */
  teams: { guaranteed: 0, reserve: 300_000_000 },
};

export type Limits = typeof LIMITS;
export type Allowances = Record<keyof Limits, Allowance>;

export function allowancesFor({ neighbours, tests, pairs, teams }: Limits): Allowances {
  return {
    neighbours: new Allowance(neighbours),
    tests: new Allowance(tests),
    pairs: new Allowance(pairs),
    teams: new Allowance(teams),
  };
}

export function allowanceWarnings({ neighbours, tests, pairs, teams }: Allowances): string[] {
  const cuts = [
    neighbours.wasExceeded && 'some posts were compared only with those nearest in time',
    tests.wasExceeded && 'some accounts were tested only with their likeliest partners',
    pairs.wasExceeded && 'some accounts keep only a few of their pairs',
    teams.wasExceeded && 'the weakest pairs were not grown into teams',
  ].filter(Boolean);
  if (cuts.length === 0) return [];
  return [
    `So many accounts shared the same things at once that ${cuts.join(', and ')}. Every pair listed holds, ` +
      'but pairs are missing, and a group may be split or lack members. A shorter period or a query narrows the search.',
  ];
}
