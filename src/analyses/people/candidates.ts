import { type Adjacency, rowOf } from '../../corpus/adjacency.ts';
import { sharedArray } from '../../corpus/arrays.ts';
import { derived } from '../../corpus/derived.ts';
import { prefixRange, stringAt } from '../../corpus/strings.ts';
import { platformOf } from '../../model/keys.ts';

/** Decides who may be suggested to whom. It can be posted to a thread. */
export interface Candidates {
  /** Equal for the users of one platform. */
  platforms: Int32Array;
  /** From a user to the accounts that they are not to be offered. */
  known?: Adjacency;
}

/** For each user, the first user of their platform. */
export const platformsOf = derived(({ users }) => {
  const platforms = sharedArray(Int32Array, users.count);
  for (let first = 0; first < users.count; ) {
    const { end } = prefixRange(users.keys, `${platformOf(stringAt(users.keys, first))}:`);
    platforms.fill(first, first, end);
    first = Math.max(end, first + 1);
  }
  return platforms;
});

/** Nobody can mention an account on another platform. */
export function allowedFor({ platforms, known }: Candidates, user: number): (account: number) => boolean {
  const excluded = known && rowOf(known, user);
  return (account) =>
    account !== user && platforms[account] === platforms[user] && !(excluded && holds(excluded, account));
}

export function holds(ascending: Int32Array, value: number): boolean {
  let low = 0;
  for (let high = ascending.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low < ascending.length && ascending[low] === value;
}
