// Two tables may both number their rows 1, 2, …. Posts that share an id and differ in author stay apart.
import { type PostFact, Presence } from './facts.ts';
import { isHandleKey } from './keys.ts';
import { mergePosts } from './merge.ts';
import { wordsOf } from './query/words.ts';

/** A shorter id may be a row's number. A longer one may be too, behind a prefix or a pseudonym. */
const LONG_ID_LENGTH = 12;
/** A large number or an address, as only a network issues. It is near proof of one post. */
const ISSUED_ID = /^[^:]+:(?:[1-9]\d{11,19}$|\w+:\/\/)/;
const COMPARED_CHARACTERS = 20;
const MIN_SHARE_OF_WORDS = 0.75;
/** Two tools may write one time in different zones. */
const MAX_ZONE_GAP_MS = 86_400_000;
const VARIANT_SUFFIX = /~[0-9a-f]{10}$/;

export function hasIssuedId(key: string): boolean {
  return ISSUED_ID.test(key);
}

function hasLongId(key: string): boolean {
  return key.length - key.indexOf(':') > LONG_ID_LENGTH;
}

/** The key of a post whose id an earlier post by someone else has. */
export function variantKey(key: string, tag: string): string {
  return `${key}~${tag}`;
}

export function baseKeyOf(key: string): string {
  return key.includes('~') ? key.replace(VARIANT_SUFFIX, '') : key;
}

/** Whether sightings with these authors are of one post, whatever else is or will be known. */
export function isSurelySamePost(key: string, a: string | undefined, b: string | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined) return hasLongId(key);
  return isHandleKey(a) !== isHandleKey(b) && hasIssuedId(key);
}

/** Keeps one sighting of a post for each author that it may have. */
export function addSighting(sightings: PostFact[], seen: PostFact): void {
  let at = sightings.findIndex(({ author }) => author === seen.author);
  if (at < 0) at = sightings.findIndex(({ author }) => isSurelySamePost(seen.key, author, seen.author));
  if (at < 0) sightings.push(seen);
  else sightings[at] = mergePosts(sightings[at], seen);
}

/** Whether a sighting by a handle is of the same post as one by another name, as after a rename. */
export function looksLikeSamePost(other: PostFact, byHandle: PostFact): boolean {
  const isSameEdit = other.editedMs === byHandle.editedMs;
  const agree = (compare: (a: string, b: string) => boolean) =>
    isSameEdit && other.text && byHandle.text ? compare(other.text, byHandle.text) : undefined;
  // Not a number when a time is unknown, and then neither near nor far.
  const gapMs = Math.abs((other.timeMs ?? Number.NaN) - (byHandle.timeMs ?? Number.NaN));
  const isOtherById = !isHandleKey(other.author as string);
  if (!hasLongId(other.key)) return isOtherById && agree(beginAlike) !== false && !(gapMs > 0);
  if (Math.min(other.presence, byHandle.presence) < Presence.full) return true;
  if (hasIssuedId(other.key)) return isOtherById || agree(beginAlike) !== false;
  if (isOtherById) return agree(shareWords) !== false && !(gapMs > MAX_ZONE_GAP_MS);
  return agree(beginAlike) === true && gapMs === 0;
}

/** Tools differ in how they cut a text, mark a repost and write a link, but keep most of its words. */
function shareWords(a: string, b: string): boolean {
  const [fewer, more] = [a, b].map((text) => new Set(wordsOf(text))).sort((x, y) => x.size - y.size);
  const shared = [...fewer].filter((word) => more.has(word));
  return beginAlike(a, b) || shared.length > fewer.size * MIN_SHARE_OF_WORDS;
}

function beginAlike(a: string, b: string): boolean {
  const length = Math.max(Math.min(a.length, b.length), COMPARED_CHARACTERS + 1);
  // The last character of a cut copy is an ellipsis.
  return a.slice(0, length - 1) === b.slice(0, length - 1);
}

export function sharedIdWarnings(keys: Iterable<string>): string[] {
  const sorted = [...keys].sort();
  if (sorted.length === 0) return [];
  const count = sorted.length === 1 ? '1 id is' : `${sorted.length.toLocaleString('en')} ids are`;
  return [
    `${count} shared by posts of different authors, such as ${sorted[0]}. All are kept: the earliest has the id, with any reply, repost or like that names it, and the others get a suffix. If the ids are row numbers, give each table a platform of its own with --source-platform.`,
  ];
}
