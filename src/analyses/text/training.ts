// What training has in common across the tasks.
import { SwaygraphError } from '../../model/errors.ts';
import { languageOf, statedLanguage, UNDETERMINED } from './language.ts';
import type { Token } from './tokens.ts';

export const MIN_EXAMPLES = 20;

/** A language with a smaller share of the examples is more likely the detector's noise. */
const MIN_LANGUAGE_SHARE = 0.2;
const LANGUAGE_SAMPLE = 2000;

export function checkEnough(examples: unknown[]): void {
  if (examples.length >= MIN_EXAMPLES) return;
  throw new SwaygraphError(
    'input',
    `Training needs at least ${MIN_EXAMPLES} examples, and has ${examples.length}`,
  );
}

/** The languages that a model trained on these texts will know: the one given, or else their main ones. */
export function languagesOf(
  texts: { tokens: Token[]; lang?: string }[],
  given: string | undefined,
): string[] {
  if (given !== undefined) return [statedLanguage(given) ?? UNDETERMINED];
  const stride = Math.ceil(texts.length / LANGUAGE_SAMPLE);
  const sample = texts.filter((_, at) => at % stride === 0);
  const counts = new Map<string, number>();
  for (const { tokens, lang } of sample) {
    const language = languageOf(tokens, lang, []);
    counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, first], [, second]) => second - first)
    .filter(([, count], rank) => rank === 0 || count >= MIN_LANGUAGE_SHARE * sample.length)
    .map(([language]) => language);
}
