import { type Fact, type PostFact, Presence } from './facts.ts';
import { idOf, platformOf } from './keys.ts';
import type { PostRecord, SocialRecord } from './records.ts';

/** The record that gives this fact again. A placeholder has none: the references to it bring it back. */
export function toRecord(fact: Fact): SocialRecord | undefined {
  switch (fact.type) {
    case 'user': {
      const { key, handle, name, followers, following, posts } = fact;
      return { type: 'user', ...identity(key), handle, name, followers, following, posts };
    }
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
    case 'delete':
      return { type: 'delete', ...identity(fact.key), target: fact.target };
    default:
      return undefined;
  }
}

function postRecord(post: PostFact): PostRecord {
  return {
    type: 'post',
    ...identity(post.key),
    authorId: optionalId(post.author),
    createdAt: post.timeMs === undefined ? undefined : new Date(post.timeMs).toISOString(),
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
