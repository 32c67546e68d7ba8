// How a pseudonym is told from a real name where nothing else says so, as in what version 1 stored or exported.
import type { Fact } from './facts.ts';
import { markedKeysOf } from './marks.ts';

export const PSEUDONYM_KEY = /^[^:]+:(?:[0-9a-f]{24}(?:~[0-9a-f]{10})?|@u[0-9a-f]{14})$/;
const PSEUDONYM_HANDLE = /^u[0-9a-f]{14}$/;

/** In place of the fingerprint of a key that version 1 did not record. */
export const UNKNOWN_KEY = 'unknown';

/** The demo's invented names count as neither. */
export type Names = 'none' | 'real' | 'pseudonyms' | 'both';

export function namesOf(hasReal: boolean, hasPseudonyms: boolean): Names {
  return hasReal ? (hasPseudonyms ? 'both' : 'real') : hasPseudonyms ? 'pseudonyms' : 'none';
}

/** Real ids may have the shape of pseudonyms, as MongoDB's do, but real handles do not. */
export function hasPseudonymHandle(fact: Fact): boolean {
  return fact.type === 'user' && PSEUDONYM_HANDLE.test(fact.handle ?? '') && looksPseudonymous(fact);
}

export function looksPseudonymous(fact: Fact): boolean {
  if (fact.type === 'user' && (fact.name || (fact.handle && !PSEUDONYM_HANDLE.test(fact.handle))))
    return false;
  return markedKeysOf(fact).every(([, key]) => PSEUDONYM_KEY.test(key));
}
