import { hash, join } from '../learning/features.ts';
import { bareForm, type Token } from '../tokens.ts';
import { type Lexicon, lookUp, MAX_PHRASE_TOKENS, type Profile, profileOf } from './lexicon.ts';

/** What a token is by itself, wherever it stands. */
export interface Word {
  id: number;
  shape: number;
  capitalised: boolean;
  profile: Profile;
}

/** A word lends features to itself, and to the tokens up to this far on either side. */
export const REACH = 2;

const [OWN, NEIGHBOUR, CONTEXT, TRAIT, CASED_TRAIT, PHRASE_START, PHRASE_REST] = [
  100, 200, 300, 400, 401, 402, 403,
];

const UNKNOWN = profileOf(['unknown']);
const EDGE: Word = { id: 0, shape: 0, capitalised: false, profile: profileOf([]) };

/** `Xx` for London, `XX` for NASA, `XxXx` for YouTube. */
function shapeOf({ kind, text }: Token): string {
  if (kind !== 'word' && kind !== 'hashtag') return kind;
  if (/^[a-z]+$/.test(text)) return 'x';
  return text
    .replace(/\p{Lu}/gu, 'X')
    .replace(/\p{Ll}+/gu, 'x')
    .replace(/\d+/g, '0')
    .replace(/XX+/g, 'XX');
}

export function wordOf(token: Token, lexicon: Lexicon): Word {
  const id = hash(bareForm(token));
  const shape = shapeOf(token);
  return { id, shape: hash(shape), capitalised: shape[0] === 'X', profile: lookUp(lexicon, id) ?? UNKNOWN };
}

/** Keeps equal values in different places of a list apart. */
function numbered(first: number, values: number[]): number[] {
  for (let at = 0; at < values.length; at++) values[at] = join(first + at, values[at]);
  return values;
}

function ownFeatures(form: string, { id, shape, profile: { listing, casing, traitIds } }: Word): number[] {
  const values = [
    id,
    shape,
    listing,
    join(shape, id),
    join(shape, Math.min(form.length, 8)),
    join(shape, listing),
    join(listing, casing),
  ];
  for (let size = 2; size <= 4; size++) {
    values.push(hash(form, 0, Math.min(size, form.length)), hash(form, Math.max(form.length - size, 0)));
  }
  const features = numbered(OWN, values);
  for (const trait of traitIds) features.push(join(TRAIT, trait), join(join(CASED_TRAIT, casing), trait));
  return features;
}

/** The features that a word gives the token `offset` places after it. */
export function lentFeatures(token: Token, word: Word, offset: number): number[] {
  if (offset === 0) return ownFeatures(bareForm(token), word);
  const values = Math.abs(offset) === 1 ? [word.id, ...word.profile.traitIds] : [word.id];
  return values.map((value) => join(NEIGHBOUR + offset, value));
}

export function opensSentence(tokens: Token[], at: number): boolean {
  return at === 0 || (tokens[at - 1].kind !== 'word' && tokens[at - 1].form !== ',');
}

/** From 0 to 3. A capital says little in a headline, and its absence little where there are none. */
function capitalsLevel(tokens: Token[], words: Word[]): number {
  const share =
    words.filter((word) => word.capitalised).length / tokens.filter((token) => token.kind === 'word').length;
  return Number(share > 0) + Number(share > 0.5) + Number(share > 0.8);
}

function pairFeatures(before: Word, { id, shape, profile }: Word, after: Word, setting: number): number[] {
  return numbered(CONTEXT, [
    join(shape, setting),
    join(join(shape, setting), profile.casing),
    join(join(shape, before.shape), after.shape),
    join(id, before.id),
    join(id, after.id),
    join(shape, before.id),
    join(shape, after.id),
    join(shape, before.shape),
    join(shape, after.shape),
    join(shape, before.profile.wordClass),
    join(shape, after.profile.wordClass),
    join(shape, before.profile.listing),
    join(shape, after.profile.listing),
    join(profile.casing, before.profile.casing),
    join(profile.casing, after.profile.casing),
  ]);
}

function addPhrases(features: number[][], words: Word[], lexicon: Lexicon): void {
  for (let first = 0; first < words.length; first++) {
    let key = words[first].id;
    for (let last = first + 1; last < Math.min(words.length, first + MAX_PHRASE_TOKENS); last++) {
      key = join(key, words[last].id);
      const phrase = lookUp(lexicon, key);
      for (let at = first; phrase && at <= last; at++) {
        for (const trait of phrase.traitIds) {
          const feature = join(at === first ? PHRASE_START : PHRASE_REST, trait);
          features[at].push(feature, join(feature, words[at].shape));
        }
      }
    }
  }
}

/** For each token, the features that depend on more than one word. */
export function contextFeatures(tokens: Token[], words: Word[], lexicon: Lexicon): number[][] {
  const capitals = capitalsLevel(tokens, words);
  const features = words.map((word, at) => {
    const setting = 2 * capitals + Number(opensSentence(tokens, at));
    return pairFeatures(
      at > 0 ? words[at - 1] : EDGE,
      word,
      at + 1 < words.length ? words[at + 1] : EDGE,
      setting,
    );
  });
  addPhrases(features, words, lexicon);
  return features;
}

/** All the features of each token. */
export function entityFeatures(tokens: Token[], lexicon: Lexicon): number[][] {
  const words = tokens.map((token) => wordOf(token, lexicon));
  const features = contextFeatures(tokens, words, lexicon);
  tokens.forEach((token, at) => {
    for (let offset = -REACH; offset <= REACH; offset++)
      features[at + offset]?.push(...lentFeatures(token, words[at], offset));
  });
  return features;
}
