import { quote, SwaygraphError } from './errors.ts';
import { extractHashtags, extractMentions, extractUrls } from './extract.ts';
import { type Fact, type PostFact, Presence, type UserFact } from './facts.ts';
import { hashtagSpelling } from './hashtags.ts';
import { DEFAULT_PLATFORM, keyOf, MAX_ID_LENGTH, PLATFORM_PATTERN, userKeyOf } from './keys.ts';
import { distinct, distinctHashtags } from './merge.ts';
import type { PostRecord, SocialRecord, UserRecord } from './records.ts';
import { urlKey } from './urls.ts';

type Entities = Pick<PostFact, 'hashtags' | 'urls' | 'mentions'>;

const NO_ENTITIES: Entities = { hashtags: [], urls: [], mentions: [] };
const REPOST_PREFIX = /^RT @(\w+):? /;

/** Appends a record's facts to `facts`. A record that cannot be kept throws, and appends nothing. */
export function addFacts(record: SocialRecord, facts: Fact[]): void {
  const start = facts.length;
  addRecord(record, facts);
  if (record.pseudonymKey) for (const fact of facts.slice(start)) fact.pseudonymKey = record.pseudonymKey;
}

function addRecord(record: SocialRecord, facts: Fact[]): void {
  const platform = record.platform ?? DEFAULT_PLATFORM;
  if (platform !== DEFAULT_PLATFORM && !PLATFORM_PATTERN.test(platform)) {
    throw new SwaygraphError('input', `the platform ${quote(platform)} is not a short lower-case name`);
  }
  switch (record.type) {
    case 'user':
      facts.push(userFact(record, platform));
      break;
    case 'post':
      addPost(record, platform, facts);
      break;
    case 'follow': {
      const follower = userKeyOf(platform, record.followerId);
      const followee = userKeyOf(platform, record.followeeId);
      facts.push({ type: 'follow', follower, followee, key: optionalKey(platform, record.id) });
      break;
    }
    case 'like': {
      const user = userKeyOf(platform, record.userId);
      const post = keyOf(platform, record.postId);
      facts.push({ type: 'like', user, post, key: optionalKey(platform, record.id) });
      break;
    }
    case 'answer': {
      const from = keyOf(platform, record.fromId);
      facts.push({ type: 'answer', from, to: keyOf(platform, record.toId), stance: record.stance });
      break;
    }
    case 'delete': {
      const { target = 'post', id, ifHeld } = record;
      facts.push({
        type: 'delete',
        target,
        key: (target === 'user' ? userKeyOf : keyOf)(platform, id),
        ifHeld,
      });
      break;
    }
    case 'account': {
      const { id, active, seenAt } = record;
      facts.push({ type: 'account', key: userKeyOf(platform, id), active, seenMs: timeOf(seenAt) });
      break;
    }
    case 'label': {
      const { task, label, model, confidence } = record;
      const target = optionalKey(platform, record.targetId);
      facts.push({
        type: 'label',
        post: keyOf(platform, record.postId),
        task,
        target,
        label,
        model,
        confidence,
      });
      break;
    }
    case 'mark':
      facts.push({ type: 'mark', digest: record.digest, detail: record.detail });
  }
}

export function toFacts(records: Iterable<SocialRecord>): Fact[] {
  const facts: Fact[] = [];
  for (const record of records) addFacts(record, facts);
  return facts;
}

function userFact(record: UserRecord, platform: string): UserFact {
  const handle = record.handle ?? (record.id.startsWith('@') ? record.id : undefined);
  if (handle && handle.length > MAX_ID_LENGTH) {
    throw new SwaygraphError(
      'input',
      `the handle ${quote(handle)} is longer than ${MAX_ID_LENGTH} characters`,
    );
  }
  return {
    type: 'user',
    key: userKeyOf(platform, record.id),
    handle: cleanText(handle?.startsWith('@') ? handle.slice(1) : handle),
    name: cleanText(record.name),
    seenMs: timeOf(record.seenAt),
    followers: count(record.followers),
    following: count(record.following),
    posts: count(record.posts),
  };
}

function addPost(record: PostRecord, platform: string, facts: Fact[]): void {
  const key = keyOf(platform, record.id);
  const repostOf = otherPost(platform, record.repostOf, key);
  const replyTo = otherPost(platform, record.replyTo, key);
  const entities = repostOf ? repostedEntities(record, platform) : entitiesOf(record, platform);
  facts.push({
    type: 'post',
    key,
    presence: record.context ? Presence.context : Presence.full,
    author: record.authorId ? userKeyOf(platform, record.authorId) : undefined,
    timeMs: timeOf(record.createdAt),
    editedMs: timeOf(record.editedAt),
    text: cleanText(record.text),
    lang: cleanText(record.lang)?.toLowerCase(),
    likes: count(record.likes),
    reposts: count(record.reposts),
    hashtags: repostOf ? [] : entities.hashtags,
    urls: repostOf ? [] : entities.urls,
    mentions: repostOf ? [] : entities.mentions,
    replyTo,
    repostOf,
    quoteOf: otherPost(platform, record.quoteOf, key),
    thread: otherPost(platform, record.thread, key),
    via: repostOf && otherPost(platform, record.via, key),
    forum: cleanText(record.forum?.replace(/^\/?r\//, '')),
    formerKeys:
      record.formerIds && distinct(mapDefined(record.formerIds, (id) => otherPost(platform, id, key))),
    stance: replyTo ? record.stance : undefined,
    weight: record.weight,
    properties: record.properties === undefined ? undefined : JSON.stringify(record.properties),
  });
  if (repostOf && entities.hashtags.length + entities.urls.length + entities.mentions.length > 0) {
    facts.push({ type: 'post', key: repostOf, presence: Presence.context, ...entities });
  }
}

function entitiesOf(
  { text = '', hashtags, urls, mentions }: Partial<PostRecord>,
  platform: string,
): Entities {
  const userIds = mentions ?? extractMentions(text, platform).map((handle) => `@${handle}`);
  return {
    hashtags: distinctHashtags(mapDefined(hashtags ?? extractHashtags(text), hashtagSpelling)),
    urls: distinct(mapDefined(urls ?? extractUrls(text), (url) => urlKey(url, platform))),
    mentions: distinct(mapDefined(userIds, (id) => (id ? userKeyOf(platform, id) : undefined))),
  };
}

/** What a repost tells of its original. `RT @a:` is no mention, and a cut last word is no hashtag or link. */
function repostedEntities(record: PostRecord, platform: string): Entities {
  const { text = '', hashtags, urls, mentions } = record;
  if (!text && !hashtags && !urls && !mentions) return NO_ENTITIES;
  const prefix = REPOST_PREFIX.exec(text)?.[0] ?? '';
  const end = text.endsWith('…') ? text.lastIndexOf(' ') + 1 : text.length;
  const body = text.slice(prefix.length, end);
  return entitiesOf(
    { hashtags, urls, text: body, mentions: prefix ? mentions?.slice(1) : mentions },
    platform,
  );
}

function optionalKey(platform: string, id: string | undefined): string | undefined {
  return id ? keyOf(platform, id) : undefined;
}

function otherPost(platform: string, id: string | undefined, ownKey: string): string | undefined {
  const key = optionalKey(platform, id);
  return key === ownKey ? undefined : key;
}

function timeOf(createdAt: string | undefined): number | undefined {
  if (!createdAt) return undefined;
  const timeMs = Date.parse(createdAt);
  if (Number.isNaN(timeMs)) throw new SwaygraphError('input', `${quote(createdAt)} is not a time`);
  return timeMs;
}

/** Reddit scores go below zero; a count does not. */
function count(value: number | undefined): number | undefined {
  if (value === undefined || !Number.isFinite(value)) return undefined;
  return Math.min(Math.max(Math.round(value), 0), Number.MAX_SAFE_INTEGER);
}

function cleanText(text: string | undefined): string | undefined {
  return text ? text.toWellFormed() : undefined;
}

function mapDefined(values: string[], convert: (value: string) => string | undefined): string[] {
  const converted: string[] = [];
  for (const value of values) {
    const result = convert(value);
    if (result !== undefined) converted.push(result);
  }
  return converted;
}
