import { z } from 'zod';
import { quote, SwaygraphError } from './errors.ts';
import { SENTIMENTS } from './labels.ts';
import { DELETE_TARGETS, LABEL_TASKS, type SocialRecord, STANCES } from './records.ts';

/** A reader passes over the fields and types that it does not know, so only a change of meaning raises this. */
export const RECORDS_VERSION = 1;

const NEWER = `this swaygraph reads records up to version ${RECORDS_VERSION}: upgrade it`;

const LABELS: Record<string, readonly string[]> = { stance: STANCES, sentiment: SENTIMENTS };

const id = z.string().min(1);
const text = z.string().optional();
const count = z.number().optional();
const flag = z.boolean().optional();
const list = z.array(z.string()).optional();
const stance = z.enum(STANCES);

function record<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  const version = z.int().min(1).max(RECORDS_VERSION, NEWER).optional();
  return z.object({
    type: z.literal(type),
    platform: text,
    version,
    seenAt: text,
    pseudonymKey: text,
    ...shape,
  });
}

export const recordShapes = z.discriminatedUnion('type', [
  record('user', {
    id,
    handle: text,
    formerHandles: list,
    handleHistory: z.array(z.object({ handle: id, firstSeenAt: text, lastSeenAt: text })).optional(),
    name: text,
    followers: count,
    following: count,
    posts: count,
  }),
  record('post', {
    id,
    formerIds: list,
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
    stance: stance.optional(),
    context: flag,
    weight: z.number().optional(),
    properties: z.unknown().optional(),
  }),
  record('follow', { followerId: id, followeeId: id, id: text }),
  record('like', { userId: id, postId: id, id: text }),
  record('answer', { fromId: id, toId: id, stance }),
  record('delete', { id, target: z.enum(DELETE_TARGETS).optional(), ifHeld: flag }),
  record('account', { id, active: z.boolean(), ifHeld: flag }),
  record('label', {
    postId: id,
    task: z.enum(LABEL_TASKS),
    targetId: text,
    label: z.string().min(1).max(100).nullable(),
    model: z.string().min(1).max(1000),
    confidence: z.number().min(0).max(1).optional(),
  })
    .refine(({ task, label }) => label === null || LABELS[task].includes(label), {
      path: ['label'],
      error: 'it is not a label of this task',
    })
    .refine(({ task, targetId }) => (task === 'stance') === Boolean(targetId), {
      path: ['targetId'],
      error: 'a stance needs one, and a sentiment has none',
    }),
  record('mark', {
    digest: z.string().regex(/^[\w-]{22}$/),
    detail: z
      .array(
        z.object({ owner: z.string().max(20), firstMs: count, lastMs: count, untilMs: count, active: flag }),
      )
      .optional(),
  }),
]);

export function recordError({ issues: [{ path, message }] }: z.ZodError): SwaygraphError {
  return new SwaygraphError(
    'input',
    `${quote(path.join('.') || 'record')}: ${message.replace(/^Invalid \w+: /, '')}`,
  );
}

/** Checks a record that a program passed. Null and NaN stand for an absent field, and a `Date` for its time. */
export function checkRecord(value: unknown): SocialRecord {
  const plain = recordShapes.safeParse(value);
  if (plain.success) return plain.data;
  if (typeof value !== 'object' || value === null) throw recordError(plain.error);
  const fields = Object.entries(value)
    .filter(([, held]) => held !== null && (typeof held !== 'number' || Number.isFinite(held)))
    .map(([field, held]) => [field, held instanceof Date ? held.toJSON() : held]);
  const { data, error } = recordShapes.safeParse(Object.fromEntries(fields));
  if (data) return data;
  throw recordError(error);
}
