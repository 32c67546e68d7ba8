import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Eld from 'eld/small';
import type { Token } from './tokens.ts';

export const UNDETERMINED = 'und';

/** What networks put for a post whose language they could not tell, or that has only links and tags. */
const NO_LANGUAGE = /^(?:und|zxx|mul|mis|art|q[a-t][a-z])$/;

/** Frequent in English, and no common word of another language in the Latin script. */
const ENGLISH_WORDS = new Set(
  `the and you that this with have are from they what your about would there their which were been
  it not but who how why when our his she should could n't 're 've 'll`.split(/\s+/),
);

/** The detector must prefer another language by this much; a text of few words needs a wider lead. */
const LEAD = 0.04;
const LEAD_PER_WORD = 0.35;
const MAX_WORDS = 60;

let detector: typeof Eld.eld | undefined;

// Loaded on first use, as it takes 0.2 s and most posts state their language or are plainly English.
function languageScores(words: string[]): Record<string, number> {
  detector ??= (createRequire(import.meta.url)(fileURLToPath(import.meta.resolve('eld/small'))) as typeof Eld)
    .eld;
  return detector.detect(words.join(' ')).getScores();
}

/** `en` for `en-GB`; undefined when the tag names no language. */
export function statedLanguage(tag: string | undefined): string | undefined {
  const language = tag?.trim().toLowerCase().split(/[-_]/, 1)[0];
  return language && !NO_LANGUAGE.test(language) ? language : undefined;
}

/** The language of a text. A few words fit many languages, so `expected` ones get the benefit of the doubt. */
export function detectLanguage(tokens: Token[], expected: readonly string[]): string {
  const words = tokens.filter((token) => token.kind === 'word').slice(0, MAX_WORDS);
  const english = words.filter((word) => ENGLISH_WORDS.has(word.form)).length;
  if (english >= 2 && english * 10 >= words.length) return 'en';
  const scores = words.length > 0 ? languageScores(words.map((word) => word.text)) : {};
  const [best] = Object.keys(scores);
  if (!best) return expected[0] ?? UNDETERMINED;
  if (expected.includes(best)) return best;
  const lead = LEAD + LEAD_PER_WORD / words.length;
  return expected.find((language) => scores[best] - scores[language] < lead) ?? best;
}
