// Reads a network's JSON without trusting its shape: a field of the wrong type counts as absent.
import { SwaygraphError } from '../../model/errors.ts';
import { formatIsoTime } from '../../model/iso-time.ts';

export type Payload = Record<string, unknown>;

const EMPTY: Payload = Object.freeze({});

export function isPayload(value: unknown): value is Payload {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The object at the end of a path of keys, or an empty one. */
export function objectAt(value: unknown, ...keys: string[]): Payload {
  let found = value;
  for (const key of keys) found = isPayload(found) ? found[key] : undefined;
  return isPayload(found) ? found : EMPTY;
}

export function objectsOf(value: unknown): Payload[] {
  return Array.isArray(value) ? value.filter(isPayload) : [];
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function stringsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.flatMap((item) => stringOf(item) ?? []) : [];
}

/** A number too long to be exact is no id. */
export function identifierOf(value: unknown): string | undefined {
  return Number.isSafeInteger(value) ? String(value) : stringOf(value);
}

export function requiredId(value: unknown, what: string): string {
  const id = identifierOf(value);
  if (id === undefined) throw new SwaygraphError('input', `${what} has no exact id`);
  return id;
}

export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : undefined;
}

/** Undefined for a time that no date can hold. */
export function isoOf(timeMs: number | undefined): string | undefined {
  return timeMs === undefined ? undefined : formatIsoTime(timeMs);
}

/** The id by which to refer to a user: their own, or failing that their handle. */
export function userReference(id: string | undefined, handle: string | undefined): string | undefined {
  return id ?? (handle ? `@${handle}` : undefined);
}

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

/** X and Reddit escape these three characters in text that is otherwise plain. */
export function unescapeText(text: string): string {
  return text.includes('&') ? text.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity]) : text;
}
