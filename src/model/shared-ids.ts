// Two tables may both number their rows 1, 2, …. Posts that share an id and differ in author stay apart.
import { type PostFact, Presence } from './facts.ts';
import { isHandleKey } from './keys.ts';
import { mergePosts } from './merge.ts';

/** An id this long was issued by a network, and is near proof of one post. A shorter one may be a row's number. */
const ISSUED_ID_LENGTH = 12;
const COMPARED_CHARACTERS = 20;
const VARIANT_SUFFIX = /~[0-9a-f]{10}$/;

export function hasIssuedId(key: string): boolean {
  return key.length - key.indexOf(':') > ISSUED_ID_LENGTH;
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
  return hasIssuedId(key) && (a === undefined || b === undefined || isHandleKey(a) !== isHandleKey(b));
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
  const sameWords =
    isSameEdit && other.text && byHandle.text ? beginAlike(other.text, byHandle.text) : undefined;
  const isOtherById = !isHandleKey(other.author as string);
  if (hasIssuedId(other.key)) {
    return isOtherById || sameWords !== false || Math.min(other.presence, byHandle.presence) < Presence.full;
  }
  const sameTime =
    other.timeMs !== undefined && byHandle.timeMs !== undefined
      ? other.timeMs === byHandle.timeMs
      : undefined;
  return isOtherById && sameWords !== false && sameTime !== false;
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
