import { createHmac } from 'node:crypto';
import type { Fact, PostFact } from '../model/facts.ts';
import { idOf, isHandleKey, platformOf } from '../model/keys.ts';
import { isPersonalUrl } from './personal-links.ts';
import { replaceNames } from './personal-names.ts';
import { pseudonymKey } from './pseudonym-key.ts';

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
      default:
        return 'key' in fact ? { ...fact, key: this.key(fact.key) } : fact;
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

  text(platform: string, text: string): string {
    return replaceNames(platform, text, this);
  }

  isPersonalUrl(url: string): boolean {
    return isPersonalUrl(url);
  }

  private post(post: PostFact): PostFact {
    const platform = platformOf(post.key);
    return {
      ...post,
      key: this.key(post.key),
      author: this.optional(post.author),
      text: post.text && this.text(platform, post.text),
      urls: post.urls.filter((url) => !this.isPersonalUrl(url)),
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
