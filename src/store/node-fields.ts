// The properties of User, Tweet and Url nodes.
import { createHash } from 'node:crypto';
import { int } from 'neo4j-driver';
import { derived } from '../corpus/derived.ts';
import { type PostFact, Presence, type UserFact } from '../model/facts.ts';
import { handleKeyOf, idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { handlesOf, timesOf } from '../model/merge.ts';
import { type Parameters, toDateTime } from './values.ts';

/** Neo4j refuses an indexed value over about 8 KB. A URL is ASCII, so this is also its size in bytes. */
const MAX_INDEXED_URL_LENGTH = 4000;
/** The rows of a batch share one list. */
const integersOf = derived((ids: number[]) => ids.map((id) => int(id)));
const INTEGERS = new Set(['followers', 'following', 'posts', 'likes', 'reposts']);
const TIMES = new Set(['createdAt', 'editedAt', 'seenAt']);

/** A node, with its sightings as JSON text where they cannot be told from what it shows. */
export interface UserNode {
  user: UserFact;
  sightings?: string;
}

export interface PostNode {
  post: PostFact;
  sightings?: string;
  /** The author and then the mentions, where a single sighting named any by a handle that has an owner. */
  named?: string[];
}

export function userFields({ user, sightings }: UserNode): Parameters {
  const { key, handle, name, followers, following, posts, imports } = user;
  const former = handlesOf(user).slice(1);
  const { seenMs, history } = timesOf(user);
  return {
    key,
    id: idOf(key),
    platform: platformOf(key),
    handle: handle ?? (isHandleKey(key) ? idOf(key).slice(1) : undefined),
    handleKey: handle && !isHandleKey(key) ? handleKeyOf(key, handle) : undefined,
    formerHandles: former.length > 0 ? former.map((span) => span.handle) : undefined,
    handleHistory: history || former.length > 0 ? JSON.stringify(handlesOf(user)) : undefined,
    seenAt: seenMs,
    name,
    followers,
    following,
    posts,
    imports,
    sightings,
  };
}

export function postFields(node: PostNode): Parameters {
  const { presence, timeMs, text, lang, likes, reposts, weight, properties, imports } = node.post;
  return {
    placeholder: presence === Presence.placeholder || undefined,
    context: presence === Presence.context || undefined,
    createdAt: timeMs,
    text,
    lang,
    likes,
    reposts,
    givenWeight: weight,
    properties,
    imports,
    ...rarePostFields(node),
  };
}

function rarePostFields({ post, named, sightings }: PostNode): Parameters {
  const { editedMs, forum, formerKeys, labels } = post;
  return {
    editedAt: editedMs,
    forum,
    formerIds: formerKeys?.map(idOf).sort(),
    modelLabels: labels,
    named,
    sightings,
  };
}

/** A new post, as `write-nodes.cypher` takes it. Most rows of an import are these, and a list packs far faster than a map. */
export function newPostRow(node: PostNode): unknown[] {
  const { key, presence, timeMs, text, lang, likes, reposts, weight, properties, imports } = node.post;
  const flags = [presence === Presence.placeholder || null, presence === Presence.context || null];
  const rare = changedFields({}, rarePostFields(node));
  const fields = [timeMs, text, lang, likes, reposts, weight, properties, importsParameter(imports), rare];
  return [key, idOf(key), platformOf(key), ...flags, ...fields.map((field) => field ?? null)];
}

/** Only what differs, as the driver takes it, so that a value which an analyst set and swaygraph cannot read stays. */
export function changedFields(before: Parameters, after: Parameters): Parameters | undefined {
  let changed: Parameters | undefined;
  for (const name in after) {
    const value = after[name];
    if (
      value === before[name] ||
      (Array.isArray(value) && JSON.stringify(value) === JSON.stringify(before[name]))
    )
      continue;
    changed ??= {};
    changed[name] = value === undefined ? null : toParameter(name, value);
  }
  return changed;
}

function toParameter(name: string, value: unknown): unknown {
  if (name === 'imports') return importsParameter(value as number[]);
  if (TIMES.has(name)) return toDateTime(value as number);
  return INTEGERS.has(name) ? int(Math.round(value as number)) : value;
}

export function importsParameter(imports: number[] | undefined): unknown {
  return imports ? integersOf(imports) : null;
}

export function urlFields(url: string): Parameters {
  if (url.length <= MAX_INDEXED_URL_LENGTH) return { url };
  const digest = createHash('sha256').update(url).digest('hex');
  return { url: `${url.slice(0, MAX_INDEXED_URL_LENGTH)}#${digest}`, fullUrl: url };
}
