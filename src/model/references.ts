import type { Fact } from './facts.ts';
import { distinct } from './merge.ts';

/** The keys of the users that a fact is about or refers to. */
export function userKeysOf(fact: Fact): string[] {
  switch (fact.type) {
    case 'user':
      return [fact.key];
    case 'post':
      return fact.author === undefined ? fact.mentions : [fact.author, ...fact.mentions];
    case 'follow':
      return [fact.follower, fact.followee];
    case 'like':
      return [fact.user];
    default:
      return [];
  }
}

/** The keys of the posts that a fact is about or refers to. */
export function postKeysOf(fact: Fact): string[] {
  switch (fact.type) {
    case 'post':
      return [fact.key, fact.replyTo, fact.repostOf, fact.quoteOf].filter((key) => key !== undefined);
    case 'like':
      return [fact.post];
    case 'answer':
      return [fact.from, fact.to];
    default:
      return [];
  }
}

/** The same fact about other users. */
export function withUsers(fact: Fact, keyFor: (key: string) => string): Fact {
  switch (fact.type) {
    case 'user':
      return { ...fact, key: keyFor(fact.key) };
    case 'post':
      return {
        ...fact,
        author: fact.author && keyFor(fact.author),
        mentions: distinct(fact.mentions.map(keyFor)),
      };
    case 'follow':
      return { ...fact, follower: keyFor(fact.follower), followee: keyFor(fact.followee) };
    case 'like':
      return { ...fact, user: keyFor(fact.user) };
    case 'delete':
      return fact.target === 'user' ? { ...fact, key: keyFor(fact.key) } : fact;
    default:
      return fact;
  }
}
