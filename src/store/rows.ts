// The rows of `user-row.cypher` and `post-row.cypher` as facts. Whatever an analyst has set wrongly reads as absent.
import { type HandleSpan, type PostFact, Presence, type UserFact } from '../model/facts.ts';
import { hashtagKey } from '../model/hashtags.ts';
import { platformOf } from '../model/keys.ts';
import { STANCES, type Stance } from '../model/records.ts';
import { toJson } from './values.ts';

export type Row = unknown[];
type Edge = [type: string, other: unknown, detail?: unknown];

export const REFERENCES = {
  REPLY_TO: 'replyTo',
  RETWEETS: 'repostOf',
  QUOTES: 'quoteOf',
  IN_THREAD: 'thread',
  VIA: 'via',
} as const;

export function toUser([key, shown, name, followers, following, posts, seenMs, history]: Row): UserFact {
  const handle = text(shown);
  const [current, ...former] = list<HandleSpan>(history) ?? [];
  return {
    type: 'user',
    key: key as string,
    handle,
    // An analyst may have corrected the handle.
    handles: handle && current ? [{ ...current, handle }, ...former] : undefined,
    name: text(name),
    seenMs: number(seenMs),
    followers: count(followers),
    following: count(following),
    posts: count(posts),
  };
}

export function toPost(row: Row): PostFact {
  const [
    key,
    placeholder,
    context,
    author,
    timeMs,
    body,
    lang,
    likes,
    reposts,
    weight,
    properties,
    edges,
    rare,
  ] = row;
  const post: PostFact = {
    type: 'post',
    key: key as string,
    presence: placeholder ? Presence.placeholder : context ? Presence.context : Presence.full,
    author: text(author),
    timeMs: number(timeMs),
    text: text(body),
    lang: text(lang),
    likes: count(likes),
    reposts: count(reposts),
    hashtags: [],
    urls: [],
    mentions: [],
    replyTo: undefined,
    repostOf: undefined,
    quoteOf: undefined,
    stance: undefined,
    weight: number(weight),
    properties: text(properties),
  };
  for (const edge of edges as Edge[]) addEdge(post, edge);
  if (!rare) return post;
  const [editedMs, forum, formerIds, labels] = rare as Row;
  return Object.assign(post, {
    editedMs: number(editedMs),
    forum: text(forum),
    formerKeys: Array.isArray(formerIds) ? formerIds.map((id) => `${platformOf(post.key)}:${id}`) : undefined,
    labels: list(labels) && (labels as string),
  });
}

function addEdge(post: PostFact, [type, other, detail]: Edge): void {
  if (typeof other !== 'string') return;
  if (type === 'MENTIONS') post.mentions.push(other);
  else if (type === 'CONTAINS') post.urls.push(other);
  else if (type === 'TAGS') {
    // A spelling is stale once an analyst has renamed the hashtag.
    post.hashtags.push(typeof detail === 'string' && hashtagKey(detail) === other ? detail : other);
  } else {
    post[REFERENCES[type as keyof typeof REFERENCES]] = other;
    if (type === 'REPLY_TO') post.stance = stance(detail);
  }
}

export function text(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function stance(value: unknown): Stance | undefined {
  return STANCES.find((known) => known === value);
}

export function importIds(value: unknown): number[] | undefined {
  return Array.isArray(value) ? (toJson(value) as number[]) : undefined;
}

/** A list of objects that was stored as JSON text. */
export function list<T>(value: unknown): T[] | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    const parsed = JSON.parse(value);
    return Array.isArray(parsed) && parsed.every((item) => item?.constructor === Object) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

function number(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}

function count(value: unknown): number | undefined {
  return Number.isFinite(value) ? Math.max(0, value as number) : undefined;
}
