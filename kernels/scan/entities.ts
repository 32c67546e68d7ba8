// A post's hashtags, links and mentions. A list of plain words is copied; for any other the host applies the rules.
import { isDigit, isLowerCase, QUOTE } from './bytes';
import { endOf, Field, has, startOf } from './flat-json';
import { writeEntitiesOf } from './host';
import { prefix, prefixEnd } from './platform';
import { writeBytes, writeKey } from './rows';

/** No longer than a hashtag or an id may be. */
const MAX_WORD_LENGTH: usize = 640;
/** Each word is compared with all before it. */
const MAX_WORDS: usize = 32;
/** For each word: its start, its end, and a hash of it in lower case. */
const words = memory.data(12 * 32, 4);

export function hasNoEntities(): bool {
  return isEmpty(Field.hashtags) && isEmpty(Field.urls) && isEmpty(Field.mentions);
}

export function writeEntities(list: Field): bool {
  if (isEmpty(list) || (has(list) && list !== Field.urls && copyWords(list))) return true;
  const source = has(list) ? list : Field.text;
  return writeEntitiesOf(
    list - Field.hashtags,
    startOf(source) - 1,
    endOf(source) + 1,
    prefix,
    prefixEnd - 1,
  );
}

/** Without its list, the text is searched. */
function isEmpty(list: Field): bool {
  return has(list) ? startOf(list) === endOf(list) : !has(Field.text);
}

/** False, with nothing written, unless all are words of ASCII that differ by more than their case. */
function copyWords(list: Field): bool {
  let count: usize = 0;
  for (let at = startOf(list); at < endOf(list); at++) {
    if (load<u8>(at) !== QUOTE) continue;
    const start = ++at;
    let hash = 0;
    for (; isWordByte(load<u8>(at)); at++) hash = 31 * hash + (load<u8>(at) | 0x20);
    if (load<u8>(at) !== QUOTE || at === start || at - start > MAX_WORD_LENGTH || count === MAX_WORDS)
      return false;
    const word = words + 12 * count++;
    for (let other = words; other < word; other += 12) if (load<i32>(other, 8) === hash) return false;
    store<u32>(word, start);
    store<u32>(word, at, 4);
    store<i32>(word, hash, 8);
  }
  for (let word = words; word < words + 12 * count; word += 12) {
    if (list === Field.mentions) writeKey(load<u32>(word), load<u32>(word, 4));
    else writeBytes(load<u32>(word), load<u32>(word, 4));
  }
  return true;
}

function isWordByte(byte: u8): bool {
  return isLowerCase(byte | 0x20) || isDigit(byte) || byte === 0x5f;
}
