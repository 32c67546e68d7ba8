// The properties of User, Tweet and Url nodes.
import { createHash } from 'node:crypto';
import { int } from 'neo4j-driver';
import { type PostFact, Presence, type UserFact } from '../model/facts.ts';
import { handleKeyOf, idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { type Parameters, toDateTime } from './values.ts';

/** Neo4j refuses an indexed value over about 8 KB. A URL is ASCII, so this is also its size in bytes. */
const MAX_INDEXED_URL_LENGTH = 4000;

/** An undefined field is not sent, and so leaves the stored one alone. */
export function userFields({ key, handle, name, followers, following, posts }: UserFact): Parameters {
  return {
    key,
    id: idOf(key),
    platform: platformOf(key),
    handle: handle ?? (isHandleKey(key) ? idOf(key).slice(1) : undefined),
    handleKey: handle && !isHandleKey(key) ? handleKeyOf(key, handle) : undefined,
    name,
    followers: integer(followers),
    following: integer(following),
    posts: integer(posts),
  };
}

/** A new post, as `write-nodes.cypher` takes it. Most rows of an import are these, and a list packs far faster than a map. */
export function newPostRow(post: PostFact): unknown[] {
  const { key, presence, timeMs, text, lang, likes, reposts, weight, properties } = post;
  const flags = [presence === Presence.placeholder || null, presence === Presence.context || null];
  const fields = [timeMs, text, lang, likes, reposts, weight, properties];
  return [key, idOf(key), platformOf(key), ...flags, ...fields.map((field) => field ?? null)];
}

export function changedPostFields(post: PostFact, stored?: PostFact): Parameters {
  const flag = (presence: Presence) =>
    post.presence === presence ? true : stored?.presence === presence ? null : undefined;
  return {
    key: post.key,
    id: idOf(post.key),
    platform: platformOf(post.key),
    placeholder: flag(Presence.placeholder),
    context: flag(Presence.context),
    createdAt: post.timeMs === undefined ? undefined : toDateTime(post.timeMs),
    text: post.text,
    lang: post.lang,
    likes: integer(post.likes),
    reposts: integer(post.reposts),
    givenWeight: post.weight,
    properties: post.properties,
  };
}

export function urlFields(url: string): Parameters {
  if (url.length <= MAX_INDEXED_URL_LENGTH) return { url };
  const digest = createHash('sha256').update(url).digest('hex');
  return { url: `${url.slice(0, MAX_INDEXED_URL_LENGTH)}#${digest}`, fullUrl: url };
}

function integer(count: number | undefined): unknown {
  return count === undefined ? undefined : int(Math.round(count));
}
