import { type Fact, type PostFact, Presence, type UserFact } from './facts.ts';
import { idOf, platformOf } from './keys.ts';
import { handlesOf, timesOf } from './merge.ts';
import type { PostRecord, SocialRecord, UserRecord } from './records.ts';

/** The record that gives this fact again. A placeholder has none: the references to it bring it back. */
export function toRecord(fact: Fact): SocialRecord | undefined {
  switch (fact.type) {
    case 'user':
      return userRecord(fact);
    case 'post':
      return fact.presence === Presence.placeholder ? undefined : postRecord(fact);
    case 'follow': {
      const { platform, id: followerId } = identity(fact.follower);
      return {
        type: 'follow',
        platform,
        followerId,
        followeeId: idOf(fact.followee),
        id: optionalId(fact.key),
      };
    }
    case 'like': {
      const { platform, id: userId } = identity(fact.user);
      return { type: 'like', platform, userId, postId: idOf(fact.post), id: optionalId(fact.key) };
    }
    case 'answer': {
      const { platform, id: fromId } = identity(fact.from);
      return { type: 'answer', platform, fromId, toId: idOf(fact.to), stance: fact.stance };
    }
    case 'label': {
      const { platform, id: postId } = identity(fact.post);
      const { task, label, model, confidence } = fact;
      return {
        type: 'label',
        platform,
        postId,
        task,
        targetId: optionalId(fact.target),
        label,
        model,
        confidence,
      };
    }
    case 'delete':
      return { type: 'delete', ...identity(fact.key), target: fact.target };
    case 'account':
      return { type: 'account', ...identity(fact.key), active: fact.active, seenAt: isoTime(fact.seenMs) };
    case 'mark':
      return { type: 'mark', digest: fact.digest, detail: fact.detail };
  }
}

function userRecord(user: UserFact): UserRecord {
  const { key, handle, name, followers, following, posts } = user;
  const spans = handlesOf(user);
  const { seenMs, history } = timesOf(user);
  const handleHistory = history
    ?.filter(({ isFormer }) => !isFormer)
    .map((span) => ({
      handle: span.handle,
      firstSeenAt: isoTime(span.firstMs),
      lastSeenAt: isoTime(span.lastMs),
    }));
  return {
    type: 'user',
    ...identity(key),
    handle,
    formerHandles: spans.length > 1 ? spans.slice(1).map((span) => span.handle) : undefined,
    name,
    followers,
    following,
    posts,
    seenAt: isoTime(seenMs),
    handleHistory,
  };
}

function postRecord(post: PostFact): PostRecord {
  return {
    type: 'post',
    ...identity(post.key),
    formerIds: post.formerKeys?.map(idOf),
    authorId: optionalId(post.author),
    createdAt: isoTime(post.timeMs),
    editedAt: isoTime(post.editedMs),
    text: post.text,
    lang: post.lang,
    likes: post.likes,
    reposts: post.reposts,
    hashtags: post.hashtags,
    urls: post.urls,
    mentions: post.mentions.map(idOf),
    replyTo: optionalId(post.replyTo),
    repostOf: optionalId(post.repostOf),
    quoteOf: optionalId(post.quoteOf),
    thread: optionalId(post.thread),
    via: optionalId(post.via),
    forum: post.forum,
    stance: post.stance,
    context: post.presence === Presence.context || undefined,
    weight: post.weight,
    properties: post.properties === undefined ? undefined : JSON.parse(post.properties),
  };
}

function identity(key: string): { platform: string; id: string } {
  return { platform: platformOf(key), id: idOf(key) };
}

function optionalId(key: string | undefined): string | undefined {
  return key === undefined ? undefined : idOf(key);
}

function isoTime(timeMs: number | undefined): string | undefined {
  return timeMs === undefined ? undefined : new Date(timeMs).toISOString();
}
