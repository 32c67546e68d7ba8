// What word lists and plain text say about a word or phrase. The model learns how far to believe each.
import { z } from 'zod';
import { integersCodec, vocabularyCodec } from '../learning/codecs.ts';
import { hash, join } from '../learning/features.ts';
import { Vocabulary } from '../learning/vocabulary.ts';

export const MAX_PHRASE_TOKENS = 5;

/** Shared by all the phrases that have the same traits. */
export interface Profile {
  /** Each is `source:value`, such as `city:large`. */
  traits: string[];
  traitIds: number[];
  /** How often it is capitalised inside a sentence. */
  casing: number;
  /** Its grammatical class, or kind of name. */
  wordClass: number;
  /** All the lists of names and words that have it, as one feature. */
  listing: number;
}

export interface Lexicon {
  phrases: Vocabulary;
  /** For each phrase, its place in `profiles`. */
  kinds: Int32Array;
  profiles: Profile[];
}

export function profileOf(traits: string[]): Profile {
  const from = (sources: RegExp) => hash(traits.filter((trait) => sources.test(trait)).join());
  return {
    traits,
    traitIds: traits.map((trait) => hash(trait)),
    casing: from(/^casing:/),
    wordClass: from(/^class:/),
    listing: from(/^(?:dictionary|city|name|wikipedia|wordnet):/),
  };
}

export function phraseKey(forms: string[]): number {
  return forms.map((form) => hash(form)).reduce(join);
}

export function lookUp({ phrases, kinds, profiles }: Lexicon, key: number): Profile | undefined {
  const place = phrases.indexOf(key);
  return place < 0 ? undefined : profiles[kinds[place]];
}

export function lexiconOf(traitsByKey: Map<number, Set<string>>): Lexicon {
  const keys = Int32Array.from(traitsByKey.keys()).sort();
  const lists = Array.from(keys, (key) => [...(traitsByKey.get(key) ?? [])].sort().join());
  const places = new Map(Array.from(new Set(lists), (list, place) => [list, place]));
  return {
    phrases: new Vocabulary(keys),
    kinds: Int32Array.from(lists, (list) => places.get(list) ?? 0),
    profiles: Array.from(places.keys(), (list) => profileOf(list.split(','))),
  };
}

export const lexiconCodec = z.object({
  phrases: vocabularyCodec,
  kinds: integersCodec,
  profiles: z.array(
    z.codec(z.array(z.string()), z.custom<Profile>(), { decode: profileOf, encode: ({ traits }) => traits }),
  ),
});
