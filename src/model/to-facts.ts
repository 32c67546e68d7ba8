import { quote, SwaygraphError } from './errors.ts';
import { type Fact, type HandleSpan, Presence, type UserFact } from './facts.ts';
import { parseIsoTime } from './iso-time.ts';
import { DEFAULT_PLATFORM, keyOf, MAX_ID_LENGTH, PLATFORM_PATTERN, userKeyOf } from './keys.ts';
import { distinct, mergeHandles } from './merge.ts';
import { entitiesOf, repostedEntities } from './post-entities.ts';
import type { PostRecord, SocialRecord, UserRecord } from './records.ts';
import { baseKeyOf } from './shared-ids.ts';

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
      const { id, active, ifHeld, seenAt } = record;
      facts.push({ type: 'account', key: userKeyOf(platform, id), active, ifHeld, seenMs: timeOf(seenAt) });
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
  const handle = handleOf(record.handle ?? (record.id.startsWith('@') ? record.id : undefined));
  const seenMs = timeOf(record.seenAt);
  const handles =
    record.formerHandles || record.handleHistory ? handleSpans(record, handle, seenMs) : undefined;
  return {
    type: 'user',
    key: userKeyOf(platform, record.id),
    handle: handles ? handles[0]?.handle : handle,
    handles,
    name: cleanText(record.name),
    seenMs,
    followers: count(record.followers),
    following: count(record.following),
    posts: count(record.posts),
  };
}

function handleSpans(
  { formerHandles = [], handleHistory }: UserRecord,
  current?: string,
  seenMs?: number,
): HandleSpan[] {
  const dated = (handleHistory ?? []).map(({ handle, firstSeenAt, lastSeenAt }) => ({
    handle,
    firstMs: timeOf(firstSeenAt ?? lastSeenAt),
    lastMs: timeOf(lastSeenAt ?? firstSeenAt),
  }));
  const timeMs = dated.some(({ handle }) => handle === current) ? undefined : seenMs;
  const known = new Set(
    [current, ...dated.map(({ handle }) => handle)].map((handle) => handle?.toLowerCase()),
  );
  const former = formerHandles.filter((handle) => !known.has(handleOf(handle)?.toLowerCase()));
  const spans = [
    { handle: current, firstMs: timeMs, lastMs: timeMs },
    ...dated,
    ...former.map((handle) => ({ handle, isFormer: true })),
  ];
  return mergeHandles(
    spans.flatMap((span) => {
      const handle = handleOf(span.handle);
      return handle ? { ...span, handle } : [];
    }),
  );
}

function handleOf(written: string | undefined): string | undefined {
  if (written && written.length > MAX_ID_LENGTH) {
    throw new SwaygraphError(
      'input',
      `the handle ${quote(written)} is longer than ${MAX_ID_LENGTH} characters`,
    );
  }
  return cleanText(written?.startsWith('@') ? written.slice(1) : written);
}

function addPost(record: PostRecord, platform: string, facts: Fact[]): void {
  const author = record.authorId ? userKeyOf(platform, record.authorId) : undefined;
  // An export writes a variant's key. Read again, the post takes its turn for the id like any other.
  const key = baseKeyOf(keyOf(platform, record.id));
  const formerKeys = record.formerIds?.flatMap((id) => otherPost(platform, id, key) ?? []);
  const repostOf = otherPost(platform, record.repostOf, key);
  const replyTo = otherPost(platform, record.replyTo, key);
  const entities = repostOf ? repostedEntities(record, platform) : entitiesOf(record, platform);
  facts.push({
    type: 'post',
    key,
    presence: record.context ? Presence.context : Presence.full,
    author,
    timeMs: timeOf(record.createdAt),
    editedMs: timeOf(record.editedAt),
    text: cleanText(record.text),
    lang: languageOf(record.lang),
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
    formerKeys: formerKeys?.length ? distinct(formerKeys) : undefined,
    stance: replyTo ? record.stance : undefined,
    weight: record.weight,
    properties: record.properties === undefined ? undefined : JSON.stringify(record.properties),
  });
  if (repostOf && entities.hashtags.length + entities.urls.length + entities.mentions.length > 0) {
    facts.push({ type: 'post', key: repostOf, presence: Presence.context, ...entities });
  }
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
  const timeMs = parseIsoTime(createdAt);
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

/** Without what a table left around the tag, as in `en.` or `['en']`. */
function languageOf(written: string | undefined): string | undefined {
  if (!written || /^[a-z]{2,3}$/.test(written)) return written || undefined;
  return /^[^a-z]*([a-z]+(?:[-_][a-z\d]+)*)/.exec(written.toLowerCase())?.[1];
}
