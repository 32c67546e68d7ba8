// How two sightings of one thing combine. Every rule but the stance's gives the same result in any order.
import type { HandleSpan, LinkFact, PostFact, Presence, UserFact } from './facts.ts';
import { hashtagKey } from './hashtags.ts';
import { mergeImports } from './imports.ts';
import { compareKeys, isHandleKey } from './keys.ts';

/** ISO 639's codes for no language in particular, and those that X gives to posts of only links or tags. */
const NO_LANGUAGE = /^(?:und|zxx|mul|mis|q[a-t][a-z])$/;

/** The longer text, since the shorter is usually a cut copy. */
export function betterText(a: string, b: string): string {
  if (a.length !== b.length) return a.length > b.length ? a : b;
  return a < b ? a : b;
}

export function betterLanguage(a: string, b: string): string {
  if (NO_LANGUAGE.test(a) !== NO_LANGUAGE.test(b)) return NO_LANGUAGE.test(a) ? b : a;
  return betterText(a, b);
}

/** An id beats a handle. */
export function betterKey(a: string, b: string): string {
  if (isHandleKey(a) !== isHandleKey(b)) return isHandleKey(a) ? b : a;
  return a < b ? a : b;
}

/** An unknown time comes before every known one. */
export function compareTimes(a = -Infinity, b = -Infinity): number {
  return a < b ? -1 : a > b ? 1 : 0;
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

export function either<T>(a: T | undefined, b: T | undefined, choose: (a: T, b: T) => T): T | undefined {
  return a === undefined ? b : b === undefined ? a : choose(a, b);
}

/** The user's handles, the current one first. */
export function handlesOf({ handle, handles, seenMs }: UserFact): HandleSpan[] {
  return handles ?? (handle === undefined ? [] : [{ handle, firstMs: seenMs, lastMs: seenMs }]);
}

/** A sighting whose record gave no time, with one. */
export function asOf(user: UserFact, seenMs: number): UserFact {
  const handles = user.handles?.map((span) =>
    span.isFormer || span.lastMs !== undefined ? span : { ...span, firstMs: seenMs, lastMs: seenMs },
  );
  return { ...user, seenMs, handles };
}

/** One time for the user, and their handles with theirs where that one does not tell them all. */
export function timesOf(user: UserFact): { seenMs?: number; history?: HandleSpan[] } {
  const spans = handlesOf(user);
  const seenMs = user.name === undefined ? spans[0]?.lastMs : user.seenMs;
  const isSimple = spans.every(({ firstMs, lastMs, isFormer }, at) =>
    at === 0 ? firstMs === seenMs && lastMs === seenMs : isFormer,
  );
  return { seenMs, history: isSimple ? undefined : spans };
}

export function mergeHandles(spans: HandleSpan[]): HandleSpan[] {
  const byHandle = new Map<string, HandleSpan>();
  for (const span of spans) {
    const name = span.handle.toLowerCase();
    const known = byHandle.get(name) ?? span;
    const lastMs = either(known.lastMs, span.lastMs, Math.max);
    byHandle.set(name, {
      handle: newerText(known.handle, known.lastMs, span.handle, span.lastMs),
      firstMs: either(known.firstMs, span.firstMs, Math.min),
      lastMs,
      isFormer: lastMs === undefined ? known.isFormer || span.isFormer : undefined,
    });
  }
  return [...byHandle.values()].sort(
    (a, b) => compareSpans(a, b) || b.handle.length - a.handle.length || compareKeys(a.handle, b.handle),
  );
}

/** The latest first. */
export function compareSpans(a: Omit<HandleSpan, 'handle'>, b: Omit<HandleSpan, 'handle'>): number {
  return compareTimes(b.lastMs, a.lastMs) || Number(a.isFormer ?? false) - Number(b.isFormer ?? false);
}

function newerText(a: string, aMs: number | undefined, b: string, bMs: number | undefined): string {
  const order = compareTimes(aMs, bMs);
  return order === 0 ? betterText(a, b) : order > 0 ? a : b;
}

export function mergeUsers(a: UserFact, b: UserFact): UserFact {
  const handles = mergeHandles([...handlesOf(a), ...handlesOf(b)]);
  const nameTime = ({ name, seenMs }: UserFact) => (name === undefined ? undefined : seenMs);
  return {
    type: 'user',
    key: a.key,
    handle: handles[0]?.handle,
    handles,
    name: either(a.name, b.name, (first, second) => newerText(first, a.seenMs, second, b.seenMs)),
    seenMs: either(nameTime(a), nameTime(b), Math.max),
    followers: either(a.followers, b.followers, Math.max),
    following: either(a.following, b.following, Math.max),
    posts: either(a.posts, b.posts, Math.max),
    imports: mergeImports(a.imports, b.imports),
  };
}

export function mergePosts(known: PostFact, seen: PostFact): PostFact {
  // What a post says comes from its latest edit alone.
  const order = compareTimes(known.editedMs, seen.editedMs);
  const [a, b] = [order < 0 ? seen : known, order > 0 ? known : seen];
  return {
    type: 'post',
    key: known.key,
    presence: Math.max(known.presence, seen.presence) as Presence,
    author: either(known.author, seen.author, betterKey),
    timeMs: either(known.timeMs, seen.timeMs, Math.min),
    editedMs: a.editedMs,
    text: either(a.text, b.text, betterText),
    lang: either(known.lang, seen.lang, betterLanguage),
    likes: either(known.likes, seen.likes, Math.max),
    reposts: either(known.reposts, seen.reposts, Math.max),
    hashtags: distinctHashtags([...a.hashtags, ...b.hashtags]),
    urls: distinct([...a.urls, ...b.urls]),
    mentions: distinct([...a.mentions, ...b.mentions]),
    replyTo: either(known.replyTo, seen.replyTo, betterKey),
    repostOf: either(known.repostOf, seen.repostOf, betterKey),
    quoteOf: either(known.quoteOf, seen.quoteOf, betterKey),
    thread: either(known.thread, seen.thread, betterKey),
    via: either(known.via, seen.via, betterKey),
    forum: either(known.forum, seen.forum, betterText),
    formerKeys: either(known.formerKeys, seen.formerKeys, (first, second) => distinct([...first, ...second])),
    // A known stance may be an analyst's correction, so it stays.
    stance: known.stance ?? seen.stance,
    weight: either(known.weight, seen.weight, Math.max),
    properties: either(known.properties, seen.properties, betterText),
    imports: mergeImports(known.imports, seen.imports),
  };
}

/** Where the link starts and ends, as its sighting named them. */
export function endsOf(link: LinkFact): [from: string, to: string] {
  if (link.type === 'follow') return [link.follower, link.followee];
  return link.type === 'like' ? [link.user, link.post] : [link.from, link.to];
}

export function keyOfLink(link: LinkFact): string | undefined {
  return link.type === 'answer' ? undefined : link.key;
}

/** One sighting for each way in which a link was named, since a delete undoes only that one. The first stance stands. */
export function mergeLinks(links: Iterable<LinkFact>): LinkFact[] {
  const byName = new Map<string, LinkFact>();
  for (const link of links) {
    const name = JSON.stringify([link.type, endsOf(link), keyOfLink(link)]);
    const known = byName.get(name);
    byName.set(name, known ? { ...known, imports: mergeImports(known.imports, link.imports) } : link);
  }
  return [...byName.keys()].sort().map((name) => byName.get(name) as LinkFact);
}
