import { z } from 'zod';
import { recordError, recordShapes } from '../../model/record-schema.ts';
import type { SocialRecord } from '../../model/records.ts';
import { isPayload, numberOf, type Payload } from './payload.ts';
import { isPlainRecord } from './plain-record.ts';

export { RECORDS_VERSION } from '../../model/record-schema.ts';

const NUMBER_FIELD = /^(?:followers|following|posts|likes|reposts|weight)$/;
const ID_FIELD = /^(?:id|replyTo|repostOf|quoteOf|thread|via)$|Id$/;

/** The fields of each type of record. */
export const RECORD_FIELDS: ReadonlyMap<unknown, Set<string>> = new Map(
  recordShapes.options.map(({ shape }) => [shape.type.value, new Set(Object.keys(shape))]),
);

/** Also takes null for an absent field, numbers and their digits for one another, and `postId` or `userId` in a delete. */
export const recordSchema: z.ZodType<SocialRecord> = z.preprocess(
  (value) => (isPayload(value) ? respelt(value) : value),
  recordShapes,
);

function respelt(value: Payload): Payload {
  const filled = Object.entries(value).filter(([field, held]) => held !== null || field === 'label');
  const record = Object.fromEntries(filled.map(([field, held]) => [field, respeltField(field, held)]));
  if (record.type !== 'delete' || record.id !== undefined) return record;
  const { postId, userId } = record;
  return postId === undefined ? { ...record, id: userId, target: 'user' } : { ...record, id: postId };
}

function respeltField(field: string, held: unknown): unknown {
  if ((field === 'mentions' || field === 'formerIds') && Array.isArray(held)) return held.map(exactId);
  if (ID_FIELD.test(field)) return exactId(held);
  if (NUMBER_FIELD.test(field)) return numberOf(held) ?? held;
  return (field === 'type' || field === 'stance') && typeof held === 'string'
    ? held.trim().toLowerCase()
    : held;
}

function exactId(value: unknown): unknown {
  return Number.isSafeInteger(value) ? String(value) : value;
}

export function nativeRecord(value: Payload): SocialRecord {
  if (isPlainRecord(value)) return value as unknown as SocialRecord;
  // Most records need no respelling, which costs more than the check.
  const plain = recordShapes.safeParse(value);
  if (plain.success) return plain.data;
  const { data, error } = recordSchema.safeParse(value);
  if (data) return data;
  throw recordError(error);
}
