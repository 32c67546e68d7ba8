import { isPayload, type Payload } from '../networks/payload.ts';

/** Every object in an answer, at any depth: accounts stand in quotes, parents and lists as well as in posts. */
export function objectsWithin(answer: unknown): Payload[] {
  const values = [answer];
  for (const value of values) {
    for (const inner of Object.values(value ?? {})) if (typeof inner === 'object') values.push(inner);
  }
  return values.filter(isPayload);
}
