import { CONCEPTS, RANKS } from './vocabulary.ts';

/** What the words of a column's name say. */
export interface Name {
  words: string[];
  /** In the order written. */
  concepts: string[];
  /** Words that are in no list. */
  unknown: string[];
  /** How much its qualifiers, such as `full` or `local`, speak for or against it. */
  rank: number;
  /** The number in `hashtags/2/text`. */
  index?: number;
}

const MAX_NAME_LENGTH = 200;
const MAX_REMEMBERED_NAMES = 5000;
const MAX_PHRASE_WORDS = 3;
const MAX_GLUED_LENGTH = 40;
/** Other short words would be found inside too many that have nothing to do with them. */
const SHORT_PIECES = new Set(['id', 'at', 'to', 'is', 'of', 'n', 'rt', 'by', 'ts']);

/** The files of a folder mostly have the same columns. */
const parsed = new Map<string, Name>();

export function nameOf(written: string): Name {
  if (parsed.size === MAX_REMEMBERED_NAMES) parsed.clear();
  const known = parsed.get(written);
  if (known) return known;
  // A copy, since a cell keeps the whole chunk that it was cut from in memory.
  const copy = Buffer.from(written).toString();
  const name = parseName(copy);
  if (copy.length <= MAX_NAME_LENGTH) parsed.set(copy, name);
  return name;
}

function parseName(written: string): Name {
  const name: Name = { words: [], concepts: [], unknown: [], rank: 0 };
  if (written.length > MAX_NAME_LENGTH) return { ...name, concepts: ['other'] };
  name.words = joinPhrases(tokensOf(written).flatMap(unglued));
  for (const word of name.words) {
    if (/^\d+$/.test(word)) name.index ??= Number(word);
    else if (CONCEPTS.has(word)) name.concepts.push(...(CONCEPTS.get(word) as string[]));
    else if (RANKS.has(word)) name.rank += RANKS.get(word) as number;
    else name.unknown.push(word);
  }
  return name;
}

/** Names are compared in lower case, letters and digits only. */
export function plainName(column: string): string {
  return column.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function tokensOf(written: string): string[] {
  const spaced = written
    // Elasticsearch and MongoDB wrap values in keys of their own.
    .replace(/^_source[./]|[./]\$(?:date|number\w+)/g, '')
    .replace(/^#\s*(?=\w)/, 'number ')
    .replace(/(URL|ID)s\b/g, (plural) => ` ${plural.toLowerCase()}`)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ');
  const bare = spaced.normalize('NFKD').replace(/(?<=[a-z])\p{M}/giu, '');
  return (
    bare
      .normalize('NFC')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

function isKnown(word: string): boolean {
  return CONCEPTS.has(word) || RANKS.has(word);
}

/** `userfollowerscount` as the fewest known words, or else whole. */
function unglued(token: string): string[] {
  if (isKnown(token) || token.length > MAX_GLUED_LENGTH) return [token];
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= token.length; end++) {
    for (let start = 0; start < end; start++) {
      const before = best[start];
      if (!before) continue;
      const piece = token.slice(start, end);
      if (!isKnown(piece) || (piece.length < 3 && !SHORT_PIECES.has(piece))) continue;
      if (before.length + 1 < (best[end]?.length ?? Infinity)) best[end] = [...before, piece];
    }
  }
  return best[token.length] ?? [token];
}

function joinPhrases(tokens: string[]): string[] {
  const words: string[] = [];
  for (let start = 0; start < tokens.length; ) {
    let length = Math.min(MAX_PHRASE_WORDS, tokens.length - start);
    while (length > 1 && !isKnown(tokens.slice(start, start + length).join(''))) length--;
    words.push(tokens.slice(start, start + length).join(''));
    start += length;
  }
  return words;
}
