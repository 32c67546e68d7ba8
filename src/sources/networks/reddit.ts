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
  const id = fullname(title ? 't3' : 't1', written);
  const text = unescapeText(redditText(title, stringOf(thing.selftext) ?? stringOf(thing.body)));
  const link = title && stringOf(thing.url);
  const root = title ? undefined : stringOf(thing.link_id ?? thing.thread_id);
  const thread = root && fullname('t3', root);
  return redditPost(thing.author, {
    id,
    createdAt: timeOf(thing.created_utc ?? thing.created ?? thing.timestamp),
    text,
    likes: numberOf(thing.score ?? thing.ups),
    editedAt: text && Number(thing.edited) > 1 ? timeOf(thing.edited) : undefined,
    urls: link ? [unescapeText(link), ...markdownLinks(text)] : markdownLinks(text),
    replyTo: title ? undefined : parentOf(thing, thread),
    thread,
    forum: forumName(stringOf(thing.subreddit)),
    quoteOf: stringOf(thing.crosspost_parent),
  });
}

export function fullname(kind: 't1' | 't3', id: string): string {
  return /^t\d_/.test(id) ? id : `${kind}_${id}`;
}

export function redditText(title: string | undefined, body: string | undefined): string {
  return [title, body].filter((part) => part && !GONE.has(part)).join('\n\n');
}

export function markdownLinks(text: string): string[] {
  return (text.match(LINK) ?? []).map((url) => url.replaceAll('\\', ''));
}

export function forumName(written: string | undefined): string | undefined {
  return written?.replace(/^\/?r\/|\/$/g, '');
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

/** Some dumps write the id as a number. A comment that names only its thread has an unknown parent. */
function parentOf(thing: Payload, thread: string | undefined): string | undefined {
  if (!('parent_id' in thing || 'parent' in thing)) return undefined;
  const written = thing.parent_id ?? thing.parent;
  return redditParent(typeof written === 'number' ? written.toString(36) : stringOf(written), thread);
}

/** Some tools drop the prefix, and leave the parent of a top-level comment empty. */
export function redditParent(parent: string | undefined, thread: string | undefined): string | undefined {
  return parent === undefined || `t3_${parent}` === thread ? thread : fullname('t1', parent);
}

function timeOf(value: unknown): string | undefined {
  const seconds = numberOf(value);
  return seconds !== undefined && seconds < 1e11 ? isoOf(seconds * 1000) : identifierOf(value);
}
