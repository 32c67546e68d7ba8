import { createHmac } from 'node:crypto';
import type { Fact, PostFact } from '../model/facts.ts';
import { idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { pseudonymKey } from './pseudonym-key.ts';

const LINK = /\b(?:https?:\/\/|at:\/\/|www\.|(?:[\w-]{1,63}\.){1,5}[a-z]{2,20}\/)\S*/gi;
/** Wider than what counts as a mention, since a miss would give someone away. */
const X_HANDLE = /([@＠])(\w+)/g;
const HANDLE = /([@＠]|\bu\/)(\w[\w-]*(?:[.@][\w-]+)*)/g;
/** Links that name an account, or that lead to a post and so to its author. */
const PERSONAL_URL =
  /^https?:\/\/(?:(?:[\w-]+\.)*(?:(?:twitter|x|reddit)\.com|t\.co|redd\.it|bsky\.(?:app|social))\/|[^/]+\/(?:@|users\/))/i;

/** Keyed hashes. With the same key, a person has the same pseudonym in every import. */
export class Pseudonyms {
  private readonly secret: string;

  constructor(secret = pseudonymKey()) {
    this.secret = secret;
  }

  /** The fact with no id, handle, name or link that tells who is meant. */
  fact(fact: Fact): Fact {
    switch (fact.type) {
      case 'user': {
        const handle = fact.handle && this.handle(platformOf(fact.key), fact.handle);
        return { ...fact, key: this.key(fact.key), handle, name: undefined };
      }
      case 'post':
        return this.post(fact);
      case 'follow':
        return {
          ...fact,
          follower: this.key(fact.follower),
          followee: this.key(fact.followee),
          key: this.optional(fact.key),
        };
      case 'like':
        return {
          ...fact,
          user: this.key(fact.user),
          post: this.key(fact.post),
          key: this.optional(fact.key),
        };
      case 'answer':
        return { ...fact, from: this.key(fact.from), to: this.key(fact.to) };
      case 'delete':
        return { ...fact, key: this.key(fact.key) };
    }
  }

  /** A user known by handle alone gets the pseudonym of that handle, and so still joins its owner. */
  key(key: string): string {
    const platform = platformOf(key);
    return `${platform}:${isHandleKey(key) ? `@${this.handle(platform, idOf(key).slice(1))}` : this.hash(key, 24)}`;
  }

  handle(platform: string, handle: string): string {
    return `u${this.hash(`${platform}:@${handle.toLowerCase()}`, 14)}`;
  }

  private post(post: PostFact): PostFact {
    const platform = platformOf(post.key);
    return {
      ...post,
      key: this.key(post.key),
      author: this.optional(post.author),
      text: post.text
        ?.replace(LINK, '[link]')
        .replace(
          platform === 'x' ? X_HANDLE : HANDLE,
          (_, sign, handle) => sign + this.handle(platform, handle),
        ),
      urls: post.urls.filter((url) => !PERSONAL_URL.test(url)),
      mentions: post.mentions.map((user) => this.key(user)),
      replyTo: this.optional(post.replyTo),
      repostOf: this.optional(post.repostOf),
      quoteOf: this.optional(post.quoteOf),
      // They may hold anything, but a discussion document is known by having them.
      properties: post.properties && 'null',
    };
  }

  private optional(key: string | undefined): string | undefined {
    return key && this.key(key);
  }

  private hash(value: string, digits: number): string {
    return createHmac('sha256', this.secret).update(value).digest('hex').slice(0, digits);
  }
}

export function pseudonymizer(secret?: string): (fact: Fact) => Fact {
  const pseudonyms = new Pseudonyms(secret);
  return (fact) => pseudonyms.fact(fact);
}
