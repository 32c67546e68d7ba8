import { hash, join } from '../learning/features.ts';
import { bareForm, type Token } from '../tokens.ts';
import { type Lexicon, MAX_PHRASE_TOKENS, type Profile, profileOf } from './lexicon.ts';

interface Word extends Profile {
  form: string;
  id: number;
  shape: number;
}

/** Above the numbers of the fixed features. */
const [TRAIT, CASED_TRAIT, TRAIT_BEFORE, TRAIT_AFTER, PHRASE_START, PHRASE_REST] = [
  101, 102, 103, 104, 105, 106,
];

const UNKNOWN = profileOf([]);
const EDGE: Word = { ...profileOf(['edge']), form: '', id: 0, shape: 0 };
const CAPITALISED = /^\p{Lu}/u;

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

function wordOf(token: Token, lexicon: Lexicon): Word {
  const form = bareForm(token);
  const id = hash(form);
  const { traits, traitIds, casing, wordClass, listing } = lexicon.get(id) ?? UNKNOWN;
  return { traits, traitIds, casing, wordClass, listing, form, id, shape: hash(shapeOf(token)) };
}

/** From 0 to 3. A capital says little in a headline, and its absence little where there are none. */
function capitalsLevel(tokens: Token[]): number {
  const words = tokens.filter((token) => token.kind === 'word');
  const share = words.filter((word) => CAPITALISED.test(word.text)).length / words.length;
  return [0, 0.5, 0.8].filter((level) => share > level).length;
}

function featuresAt(words: Word[], at: number, setting: number): number[] {
  const word = words[at];
  const before = at > 0 ? words[at - 1] : EDGE;
  const after = words[at + 1] ?? EDGE;
  const { form, id, shape } = word;
  const shapeInSetting = join(shape, setting);
  const features = [
    id,
    before.id,
    after.id,
    at > 1 ? words[at - 2].id : 0,
    words[at + 2]?.id ?? 0,
    join(before.id, id),
    join(id, after.id),
    shape,
    shapeInSetting,
    join(shape, id),
    join(shape, before.id),
    join(shape, after.id),
    join(shape, before.shape),
    join(shape, after.shape),
    join(join(before.shape, shape), after.shape),
    join(shape, Math.min(form.length, 8)),
    join(shapeInSetting, word.casing),
    join(word.casing, before.casing),
    join(word.casing, after.casing),
    join(shape, before.wordClass),
    join(shape, after.wordClass),
    word.listing,
    join(word.listing, word.casing),
    join(shape, word.listing),
    join(shape, before.listing),
    join(shape, after.listing),
  ];
  for (let size = 2; size <= 4; size++) {
    features.push(hash(form, 0, Math.min(size, form.length)), hash(form, Math.max(form.length - size, 0)));
  }
  for (let slot = 0; slot < features.length; slot++) features[slot] = join(slot, features[slot]);
  for (const trait of word.traitIds)
    features.push(join(TRAIT, trait), join(join(CASED_TRAIT, word.casing), trait));
  for (const trait of before.traitIds) features.push(join(TRAIT_BEFORE, trait));
  for (const trait of after.traitIds) features.push(join(TRAIT_AFTER, trait));
  return features;
}

function addPhrases(features: number[][], words: Word[], lexicon: Lexicon): void {
  for (let first = 0; first < words.length; first++) {
    let key = words[first].id;
    for (let last = first + 1; last < Math.min(words.length, first + MAX_PHRASE_TOKENS); last++) {
      key = join(key, words[last].id);
      const phrase = lexicon.get(key);
      for (let at = first; phrase && at <= last; at++) {
        for (const trait of phrase.traitIds) {
          const feature = join(at === first ? PHRASE_START : PHRASE_REST, trait);
          features[at].push(feature, join(feature, words[at].shape));
        }
      }
    }
  }
}

export function opensSentence(tokens: Token[], at: number): boolean {
  return at === 0 || (tokens[at - 1].kind !== 'word' && tokens[at - 1].form !== ',');
}

/** The features of each token. */
export function entityFeatures(tokens: Token[], lexicon: Lexicon): number[][] {
  const words = tokens.map((token) => wordOf(token, lexicon));
  const capitals = capitalsLevel(tokens);
  const features = words.map((_, at) =>
    featuresAt(words, at, 2 * capitals + Number(opensSentence(tokens, at))),
  );
  addPhrases(features, words, lexicon);
  return features;
}
