import type { Fact, PostFact, Presence } from '../../../model/facts.ts';
import type { UserRecord } from '../../../model/records.ts';
import type { ReadyRow } from '../row-facts.ts';
import type { Packer, Unpacker } from './packing.ts';

const Kind = { object: 0, post: 1, follow: 2, like: 3 } as const;

export function packRow({ records, isRow, collectedAt, users, facts }: ReadyRow, into: Packer): void {
  into.number(records);
  into.number(Number(isRow));
  into.string(collectedAt);
  into.number(users.length);
  for (const user of users) packUser(user, into);
  into.number(facts.length);
  for (const fact of facts) packFact(fact, into);
}

export function unpackRow(from: Unpacker): ReadyRow {
  const records = from.integer();
  const isRow = from.integer() === 1;
  const collectedAt = from.string();
  const users = new Array<UserRecord>(from.integer());
  for (let at = 0; at < users.length; at++) users[at] = unpackUser(from);
  const facts = new Array<Fact>(from.integer());
  for (let at = 0; at < facts.length; at++) facts[at] = unpackFact(from);
  return { users, records, isRow, collectedAt, facts };
}

function packUser(user: UserRecord, into: Packer): void {
  const isPlain =
    (user.seenAt ?? user.formerHandles ?? user.handleHistory ?? user.pseudonymKey) === undefined;
  const counts = [user.followers, user.following, user.posts];
  if (!isPlain || counts.some(Number.isNaN)) {
    into.string(undefined);
    into.object(user);
    return;
  }
  into.string(user.id);
  into.string(user.platform);
  into.string(user.handle);
  into.string(user.name);
  for (const count of counts) into.number(count);
}

function unpackUser(from: Unpacker): UserRecord {
  const id = from.string();
  if (id === undefined) return from.object();
  return {
    type: 'user',
    platform: from.string(),
    id,
    handle: from.string(),
    name: from.string(),
    followers: from.number(),
    following: from.number(),
    posts: from.number(),
  };
}

function packFact(fact: Fact, into: Packer): void {
  if (fact.type === 'post' && isPlainPost(fact)) {
    into.number(Kind.post);
    packPost(fact, into);
  } else if (fact.type === 'follow' && !fact.pseudonymKey) {
    into.number(Kind.follow);
    into.string(fact.follower);
    into.string(fact.followee);
    into.string(fact.key);
  } else if (fact.type === 'like' && !fact.pseudonymKey) {
    into.number(Kind.like);
    into.string(fact.user);
    into.string(fact.post);
    into.string(fact.key);
  } else {
    into.number(Kind.object);
    into.object(fact);
  }
}

function unpackFact(from: Unpacker): Fact {
  const kind = from.integer();
  if (kind === Kind.post) return unpackPost(from);
  if (kind === Kind.object) return from.object();
  const [source, target, key] = [from.string() as string, from.string() as string, from.string()];
  if (kind === Kind.like) return { type: 'like', user: source, post: target, key };
  return { type: 'follow', follower: source, followee: target, key };
}

/** Whether `packPost` writes all that the post has. */
function isPlainPost({ editedMs, formerKeys, stance, weight, pseudonymKey }: PostFact): boolean {
  return (editedMs ?? formerKeys ?? stance ?? weight ?? pseudonymKey) === undefined;
}

function packPost(post: PostFact, into: Packer): void {
  into.string(post.key);
  into.number(post.presence);
  into.string(post.author);
  into.number(post.timeMs);
  into.string(post.text);
  into.string(post.lang);
  into.number(post.likes);
  into.number(post.reposts);
  into.strings(post.hashtags);
  into.strings(post.urls);
  into.strings(post.mentions);
  into.string(post.replyTo);
  into.string(post.repostOf);
  into.string(post.quoteOf);
  into.string(post.thread);
  into.string(post.via);
  into.string(post.forum);
  into.string(post.properties);
}

/** It has the fields of any other post, in their order, so that V8 gives them all one shape. */
function unpackPost(from: Unpacker): PostFact {
  return {
    type: 'post',
    key: from.string() as string,
    presence: from.integer() as Presence,
    author: from.string(),
    timeMs: from.number(),
    editedMs: undefined,
    text: from.string(),
    lang: from.string(),
    likes: from.number(),
    reposts: from.number(),
    hashtags: from.strings(),
    urls: from.strings(),
    mentions: from.strings(),
    replyTo: from.string(),
    repostOf: from.string(),
    quoteOf: from.string(),
    thread: from.string(),
    via: from.string(),
    forum: from.string(),
    formerKeys: undefined,
    stance: undefined,
    weight: undefined,
    properties: from.string(),
  };
}
