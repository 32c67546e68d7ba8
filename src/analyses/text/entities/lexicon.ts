// What word lists and plain text say about a word or phrase. The model learns how far to believe each.
import { z } from 'zod';
import { ascendingCodec } from '../learning/codecs.ts';
import { hash, join } from '../learning/features.ts';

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

export type Lexicon = Map<number, Profile>;

export function profileOf(traits: string[]): Profile {
  const from = (sources: RegExp) => hash(traits.filter((trait) => sources.test(trait)).join());
  return {
    traits,
    traitIds: traits.length > 0 ? traits.map((trait) => hash(trait)) : [hash('unknown')],
    casing: from(/^casing:/),
    wordClass: from(/^class:/),
    listing: from(/^(?:dictionary|city|name|wikipedia|wordnet):/),
  };
}

export function phraseKey(forms: string[]): number {
  return forms.map((form) => hash(form)).reduce(join);
}

export const lexiconCodec = z.codec(
  z.array(z.object({ traits: z.array(z.string()), phrases: ascendingCodec })),
  z.custom<Lexicon>(),
  {
    decode(groups) {
      const lexicon: Lexicon = new Map();
      for (const { traits, phrases } of groups) {
        const profile = profileOf(traits);
        for (const phrase of phrases) lexicon.set(phrase, profile);
      }
      return lexicon;
    },
    encode(lexicon) {
      const groups = new Map<string, { traits: string[]; phrases: number[] }>();
      for (const [phrase, { traits }] of [...lexicon].sort(([first], [second]) => first - second)) {
        const group = groups.get(traits.join()) ?? { traits, phrases: [] };
        groups.set(traits.join(), group);
        group.phrases.push(phrase);
      }
      return [...groups.values()];
    },
  },
);
