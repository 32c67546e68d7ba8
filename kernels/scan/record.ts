// The usual posts, users and follows among swaygraph's own records. `src/model/to-facts.ts` has the rules: this takes only the
// values that they leave as they are.
import { areEqual, includes, isLowerCase } from './bytes';
import { hasNoEntities, writeEntities } from './entities';
import { writeUnescaped } from './escapes';
import {
  countOf,
  endOf,
  Field,
  has,
  hasEscapes,
  isPlainAscii,
  present,
  readObject,
  startOf,
} from './flat-json';
import { useAssumedPlatform, usePlatform } from './platform';
import {
  beginMentions,
  beginUrls,
  CONTEXT_POST,
  endRow,
  endString,
  FULL_POST,
  nextByte,
  setCounts,
  USER,
  writeAbsent,
  writeBytes,
  writeFollow,
  writeKey,
} from './rows';
import { timeIn } from './time';

const MAX_ID_LENGTH: usize = 1000;
/** That of a pseudonym, which the gate must see. */
const PSEUDONYM_HANDLE_LENGTH: usize = 15;

const OF_ANY = (1 << Field.type) | (1 << Field.platform);
const OF_FOLLOW = (1 << Field.followerId) | (1 << Field.followeeId);
const OF_USER_ALONE =
  (1 << Field.seenAt) |
  (1 << Field.handle) |
  (1 << Field.name) |
  (1 << Field.followers) |
  (1 << Field.following) |
  (1 << Field.posts);

/** Writes a row and returns where the object ends, or gives up with 0. */
export function scanRecord(start: usize): usize {
  const end = readObject(start);
  if (end === 0) return 0;
  const hasPlatform = has(Field.platform)
    ? usePlatform(startOf(Field.platform), endOf(Field.platform))
    : useAssumedPlatform();
  if (!hasPlatform) return 0;
  if (says(Field.type, 'post')) return takePost() ? end : 0;
  if (says(Field.type, 'user')) return takeUser() ? end : 0;
  return says(Field.type, 'follow') && takeFollow() ? end : 0;
}

function says(field: Field, word: string): bool {
  if (!has(field) || endOf(field) - startOf(field) !== usize(word.length)) return false;
  for (let at = 0; at < word.length; at++)
    if (load<u8>(startOf(field) + at) !== word.charCodeAt(at)) return false;
  return true;
}

/** Its place in `STANCES`. */
function stanceOf(): f64 {
  if (says(Field.stance, 'attack')) return 0;
  if (says(Field.stance, 'support')) return 1;
  return says(Field.stance, 'none') ? 2 : F64.NaN;
}

function takeFollow(): bool {
  if ((present & ~OF_ANY) !== OF_FOLLOW || !isUserId(Field.followerId) || !isUserId(Field.followeeId))
    return false;
  writeFollow(
    startOf(Field.followerId),
    endOf(Field.followerId),
    startOf(Field.followeeId),
    endOf(Field.followeeId),
  );
  return true;
}

function takeUser(): bool {
  if ((present & ~(OF_ANY | OF_USER_ALONE)) !== 1 << Field.id) return false;
  const seenMs = timeOf(Field.seenAt);
  if ((has(Field.seenAt) && F64.isNaN(seenMs)) || (has(Field.handle) && !isHandle())) return false;
  if (!isUserId(Field.id)) return false;
  writeId(Field.id);
  writeText(Field.handle);
  writeText(Field.name);
  setCounts(countOf(Field.followers), countOf(Field.following), countOf(Field.posts));
  endRow(USER, seenMs);
  return true;
}

function takePost(): bool {
  if (present & (OF_FOLLOW | OF_USER_ALONE) || !has(Field.id) || (has(Field.via) && !has(Field.repostOf)))
    return false;
  // A tilde may begin a variant's suffix, and a slash may end Reddit's `r/`.
  if (holds(Field.id, 0x7e) || holds(Field.forum, 0x2f) || hasEscapes(Field.forum)) return false;
  const timeMs = timeOf(Field.createdAt);
  if ((has(Field.createdAt) && F64.isNaN(timeMs)) || (has(Field.lang) && !isLanguage())) return false;
  const stance = stanceOf();
  if (has(Field.stance) && (F64.isNaN(stance) || !has(Field.replyTo))) return false;
  if (!isId(Field.id) || (has(Field.authorId) && !isUserId(Field.authorId))) return false;
  writeId(Field.id);
  writeId(Field.authorId);
  for (let field = Field.text; field <= Field.forum; field++) writeText(field);
  for (let field = Field.replyTo; field <= Field.via; field++) {
    if (has(field) && (!isId(field) || isOwnId(field))) return false;
    writeId(field);
  }
  // A repost's entities are its original's, and make a fact of their own.
  if (has(Field.repostOf) && !hasNoEntities()) return false;
  if (!writeEntities(Field.hashtags)) return false;
  beginUrls();
  if (!writeEntities(Field.urls)) return false;
  beginMentions();
  if (!writeEntities(Field.mentions)) return false;
  setCounts(countOf(Field.likes), countOf(Field.reposts), stance);
  endRow(has(Field.context) ? CONTEXT_POST : FULL_POST, timeMs);
  return true;
}

function isId(field: Field): bool {
  const length = endOf(field) - startOf(field);
  return isPlainAscii(field) && length > 0 && length <= MAX_ID_LENGTH;
}

/** A handle in place of an id would have to be put in lower case. */
function isUserId(field: Field): bool {
  return isId(field) && load<u8>(startOf(field)) !== 0x40;
}

function writeId(field: Field): void {
  if (has(field)) writeKey(startOf(field), endOf(field));
  else writeAbsent();
}

function writeText(field: Field): void {
  if (!has(field)) writeAbsent();
  else if (hasEscapes(field)) endString(writeUnescaped(nextByte(), startOf(field), endOf(field)));
  else writeBytes(startOf(field), endOf(field));
}

function timeOf(field: Field): f64 {
  return has(field) ? timeIn(startOf(field), endOf(field)) : F64.NaN;
}

function isHandle(): bool {
  const length = endOf(Field.handle) - startOf(Field.handle);
  const first = load<u8>(startOf(Field.handle));
  const mayBePseudonym = first === 0x75 && length === PSEUDONYM_HANDLE_LENGTH;
  return !hasEscapes(Field.handle) && length <= MAX_ID_LENGTH && first !== 0x40 && !mayBePseudonym;
}

function holds(field: Field, byte: u8): bool {
  return has(field) && includes(startOf(field), endOf(field), byte);
}

function isOwnId(field: Field): bool {
  return areEqual(startOf(field), endOf(field), startOf(Field.id), endOf(Field.id));
}

function isLanguage(): bool {
  const length = endOf(Field.lang) - startOf(Field.lang);
  for (let at = startOf(Field.lang); at < endOf(Field.lang); at++)
    if (!isLowerCase(load<u8>(at))) return false;
  return length === 2 || length === 3;
}
