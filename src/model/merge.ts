// How two sightings of one thing combine. Every rule but the stance's gives the same result in any order.
import type { PostFact, Presence, UserFact } from './facts.ts';
import { hashtagKey } from './hashtags.ts';
import { isHandleKey } from './keys.ts';

/** The longer text, since the shorter is usually a cut copy. */
export function betterText(a: string, b: string): string {
  if (a.length !== b.length) return a.length > b.length ? a : b;
  return a < b ? a : b;
}

/** An id beats a handle. */
export function betterKey(a: string, b: string): string {
  if (isHandleKey(a) !== isHandleKey(b)) return isHandleKey(a) ? b : a;
  return a < b ? a : b;
}

/** One spelling for each hashtag, in order of first use. */
export function distinctHashtags(spellings: string[]): string[] {
  if (spellings.length < 2) return spellings;
  const byKey = new Map<string, string>();
  for (const spelling of spellings) {
    const key = hashtagKey(spelling);
    const known = byKey.get(key);
    if (known === undefined || spelling < known) byKey.set(key, spelling);
  }
  return [...byKey.values()];
}

export function distinct(values: string[]): string[] {
  return values.length < 2 ? values : [...new Set(values)];
}

function either<T>(a: T | undefined, b: T | undefined, choose: (a: T, b: T) => T): T | undefined {
  return a === undefined ? b : b === undefined ? a : choose(a, b);
}

export function mergeUsers(a: UserFact, b: UserFact): UserFact {
  return {
    type: 'user',
    key: a.key,
    handle: either(a.handle, b.handle, betterText),
    name: either(a.name, b.name, betterText),
    followers: either(a.followers, b.followers, Math.max),
    following: either(a.following, b.following, Math.max),
    posts: either(a.posts, b.posts, Math.max),
  };
}

export function mergePosts(known: PostFact, seen: PostFact): PostFact {
  return {
    type: 'post',
    key: known.key,
    presence: Math.max(known.presence, seen.presence) as Presence,
    author: either(known.author, seen.author, betterKey),
    timeMs: either(known.timeMs, seen.timeMs, Math.min),
    text: either(known.text, seen.text, betterText),
    lang: either(known.lang, seen.lang, betterText),
    likes: either(known.likes, seen.likes, Math.max),
    reposts: either(known.reposts, seen.reposts, Math.max),
    hashtags: distinctHashtags([...known.hashtags, ...seen.hashtags]),
    urls: distinct([...known.urls, ...seen.urls]),
    mentions: distinct([...known.mentions, ...seen.mentions]),
    replyTo: either(known.replyTo, seen.replyTo, betterKey),
    repostOf: either(known.repostOf, seen.repostOf, betterKey),
    quoteOf: either(known.quoteOf, seen.quoteOf, betterKey),
    thread: either(known.thread, seen.thread, betterKey),
    via: either(known.via, seen.via, betterKey),
    forum: either(known.forum, seen.forum, betterText),
    // A known stance may be an analyst's correction, so it stays.
    stance: known.stance ?? seen.stance,
    weight: either(known.weight, seen.weight, Math.max),
    properties: either(known.properties, seen.properties, betterText),
  };
}
