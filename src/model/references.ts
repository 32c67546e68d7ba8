import type { Fact, PostFact } from './facts.ts';
import { distinct } from './merge.ts';

/** The fields by which a post refers to another. */
export const POST_REFERENCES = ['replyTo', 'repostOf', 'quoteOf', 'thread', 'via'] as const;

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
      return [fact.key, fact.replyTo, fact.repostOf, fact.quoteOf, fact.thread, fact.via].filter(
        (key) => key !== undefined,
      );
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
    case 'account':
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

/** The same fact about other posts. */
export function withPosts<T extends Fact>(fact: T, keyFor: (key: string) => string): T;
export function withPosts(fact: Fact, keyFor: (key: string) => string): Fact {
  switch (fact.type) {
    case 'post': {
      const post: PostFact = { ...fact, key: keyFor(fact.key) };
      for (const field of POST_REFERENCES) {
        const other = fact[field] && keyFor(fact[field]);
        post[field] = other === post.key ? undefined : other;
      }
      return post;
    }
    case 'like':
      return { ...fact, post: keyFor(fact.post) };
    case 'answer':
      return { ...fact, from: keyFor(fact.from), to: keyFor(fact.to) };
    case 'label':
      return { ...fact, post: keyFor(fact.post), target: fact.target && keyFor(fact.target) };
    case 'delete':
      return fact.target === 'post' ? { ...fact, key: keyFor(fact.key) } : fact;
    default:
      return fact;
  }
}
