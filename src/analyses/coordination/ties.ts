import type { Actions } from './actions.ts';
import type { Relay } from './relays.ts';

export interface Pair {
  from: number;
  to: number;
  /** The toolkit's weight, or the logarithm of the evidence. */
  strength: number;
  windowMs: number;
}

export interface Team {
  /** The pair that it grew from comes first. */
  members: number[];
  windowMs: number;
}

/** What a preset finds. */
export interface Ties {
  actions: Actions;
  /** The strongest first. */
  pairs: Pair[];
  teams: Team[];
  relays: Relay[];
}

export function strongestFirst(a: Pair, b: Pair): number {
  return b.strength - a.strength || a.from - b.from || a.to - b.to;
}
