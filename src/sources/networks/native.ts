import { z } from 'zod';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { DELETE_TARGETS, type SocialRecord, STANCES } from '../../model/records.ts';
import { isPayload, numberOf, type Payload } from './payload.ts';

export const RECORDS_VERSION = 1;

const NEWER = `this swaygraph reads records up to version ${RECORDS_VERSION}: upgrade it`;
const NUMBER_FIELD = /^(?:followers|following|posts|likes|reposts|weight)$/;
const ID_FIELD = /^(?:id|replyTo|repostOf|quoteOf|thread|via)$|Id$/;

const id = z.string().min(1);
const text = z.string().optional();
const count = z.number().optional();
const list = z.array(z.string()).optional();
const stance = z.enum(STANCES);
const common = {
  platform: text,
  seenAt: text,
  pseudonymKey: text,
  version: z.int().min(1).max(RECORDS_VERSION, NEWER).optional(),
};

const shapes = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('user'),
    ...common,
    id,
    handle: text,
    formerHandles: list,
    name: text,
    followers: count,
    following: count,
    posts: count,
  }),
  z.object({
    type: z.literal('post'),
    ...common,
    id,
    authorId: text,
    createdAt: text,
    editedAt: text,
    text,
    lang: text,
    likes: count,
    reposts: count,
    hashtags: list,
    urls: list,
    mentions: list,
    replyTo: text,
    repostOf: text,
    quoteOf: text,
    thread: text,
    via: text,
    forum: text,
    formerIds: list,
    stance: stance.optional(),
    context: z.boolean().optional(),
    weight: z.number().optional(),
    properties: z.unknown().optional(),
  }),
  z.object({ type: z.literal('follow'), ...common, followerId: id, followeeId: id, id: text }),
  z.object({ type: z.literal('like'), ...common, userId: id, postId: id, id: text }),
  z.object({ type: z.literal('answer'), ...common, fromId: id, toId: id, stance }),
  z.object({ type: z.literal('delete'), ...common, id, target: z.enum(DELETE_TARGETS).optional() }),
]);

/** The fields of each type of record. */
export const RECORD_FIELDS: ReadonlyMap<unknown, Set<string>> = new Map(
  shapes.options.map(({ shape }) => [shape.type.value, new Set(Object.keys(shape))]),
);

/** Also takes null for an absent field, numbers and their digits for one another, and `postId` or `userId` in a delete. */
export const recordSchema: z.ZodType<SocialRecord> = z.preprocess(
  (value) => (isPayload(value) ? respelt(value) : value),
  shapes,
);

function respelt(value: Payload): Payload {
  const filled = Object.entries(value).filter(([, held]) => held !== null);
  const record = Object.fromEntries(filled.map(([field, held]) => [field, respeltField(field, held)]));
  if (record.type !== 'delete' || record.id !== undefined) return record;
  const { postId, userId } = record;
  return postId === undefined ? { ...record, id: userId, target: 'user' } : { ...record, id: postId };
}

function respeltField(field: string, held: unknown): unknown {
  if (field === 'mentions' && Array.isArray(held)) return held.map(exactId);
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
  // Most records need no respelling, which costs more than the check.
  const plain = shapes.safeParse(value);
  if (plain.success) return plain.data;
  const { data, error } = recordSchema.safeParse(value);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new SwaygraphError('input', `${quote(path.join('.'))}: ${message.replace(/^Invalid \w+: /, '')}`);
}
