// Reddit's comments and submissions, from the API or a dump. Ids are fullnames: `t1_…` and `t3_…`.
import type { PostRecord, SocialRecord } from '../../model/records.ts';
import {
  identifierOf,
  isoOf,
  isPayload,
  numberOf,
  objectAt,
  type Payload,
  requiredId,
  stringOf,
  unescapeText,
} from './payload.ts';

const platform = 'reddit';
const GONE = new Set<unknown>(['[deleted]', '[removed]']);
/** An address in Markdown: brackets in pairs belong to it, and closing punctuation does not. */
const LINK = /https?:\/\/(?:[^\s<>()[\]"]|\([^\s()]{0,200}\)){1,4000}(?<![.,;:!?*'])/g;

/** Takes a thing's `data`, which is also what a dump has on each line. */
export function redditRecords(thing: Payload): SocialRecord[] {
  const title = stringOf(thing.title);
  const written = requiredId(thing.id, 'the comment or submission');
  const id = /^t\d_/.test(written) ? written : `${title ? 't3' : 't1'}_${written}`;
  const parts = [title, stringOf(thing.selftext) ?? stringOf(thing.body)];
  const text = unescapeText(parts.filter((part) => part && !GONE.has(part)).join('\n\n'));
  const link = title && stringOf(thing.url);
  return redditPost(thing.author, {
    id,
    createdAt: timeOf(thing.created_utc ?? thing.created ?? thing.timestamp),
    text,
    likes: numberOf(thing.score ?? thing.ups),
    urls: [
      ...(link ? [unescapeText(link)] : []),
      ...(text.match(LINK) ?? []).map((url) => url.replaceAll('\\', '')),
    ],
    replyTo: title ? undefined : parentOf(thing),
    quoteOf: stringOf(thing.crosspost_parent),
  });
}

/** A post with its author, who is known by name: the oldest dumps have no user ids. */
export function redditPost(author: unknown, fields: Omit<PostRecord, 'type'>): SocialRecord[] {
  const handle = GONE.has(author) ? undefined : identifierOf(author);
  const post: PostRecord = { type: 'post', platform, authorId: handle && `@${handle}`, ...fields };
  return handle ? [post, { type: 'user', platform, id: `@${handle}`, handle }] : [post];
}

/** Every `{kind, data}` in listings and their replies, `more` stubs included. */
export function redditThings(listings: unknown): { kind: unknown; data: Payload }[] {
  const things: { kind: unknown; data: Payload }[] = [];
  const queue = [listings];
  for (const item of queue) {
    if (Array.isArray(item)) {
      for (const inner of item) queue.push(inner);
    } else if (isPayload(item)) {
      const data = objectAt(item.data);
      if (item.kind !== 'Listing') things.push({ kind: item.kind, data });
      queue.push(item.kind === 'Listing' ? data.children : data.replies);
    }
  }
  return things;
}

/** Some dumps drop the prefix, and some write the id as a number. */
function parentOf(thing: Payload): string | undefined {
  const written = thing.parent_id ?? thing.parent;
  const parent = typeof written === 'number' ? written.toString(36) : stringOf(written);
  const root = stringOf(thing.link_id ?? thing.thread_id)?.replace(/^t3_/, '');
  if (parent === undefined || parent === root) return root && `t3_${root}`;
  return /^t\d_/.test(parent) ? parent : `t1_${parent}`;
}

function timeOf(value: unknown): string | undefined {
  const seconds = numberOf(value);
  return seconds !== undefined && seconds < 1e11 ? isoOf(seconds * 1000) : identifierOf(value);
}
