import { opensSentence } from '../src/analyses/text/entities/features.ts';
import {
  type Lexicon,
  lexiconOf,
  MAX_PHRASE_TOKENS,
  phraseKey,
} from '../src/analyses/text/entities/lexicon.ts';
import { tokenise } from '../src/analyses/text/tokens.ts';
import { type Entry, WORD_LISTS } from './word-lists.ts';

const CAPITALISED = /^\p{Lu}/u;
/** A text with more of its words capitalised is a headline, whose capitals mean nothing. */
const MAX_CAPITALS = 0.6;
const COMMON_USES = 20;

/** How often people capitalise each word inside a sentence, in quarters. */
function* casings(texts: string[]): Iterable<Entry> {
  const counts = new Map<string, { uses: number; capitals: number }>();
  for (const tokens of texts.map(tokenise)) {
    const words = tokens.filter((token) => token.kind === 'word');
    if (words.filter((word) => CAPITALISED.test(word.text)).length > MAX_CAPITALS * words.length) continue;
    for (const { form, text } of tokens.filter(
      (token, at) => token.kind === 'word' && !opensSentence(tokens, at),
    )) {
      const { uses = 0, capitals = 0 } = counts.get(form) ?? {};
      counts.set(form, { uses: uses + 1, capitals: capitals + Number(CAPITALISED.test(text)) });
    }
  }
  for (const [form, { uses, capitals }] of counts) {
    // A word used once would carry its own case into training, which a new word cannot do.
    if (uses > 1) yield [form, `casing:${Math.round((4 * capitals + 1) / (uses + 0.5))}`];
    if (uses >= COMMON_USES) yield [form, 'frequency:common'];
  }
}

export function buildLexicon(texts: string[]): Lexicon {
  const traits = new Map<number, Set<string>>();
  for (const entries of [...WORD_LISTS.map((list) => list()), casings(texts)]) {
    for (const [phrase, trait] of entries) {
      const forms = tokenise(phrase).map((token) => token.form);
      if (forms.length === 0 || forms.length > MAX_PHRASE_TOKENS) continue;
      const key = phraseKey(forms);
      traits.set(key, (traits.get(key) ?? new Set<string>()).add(trait));
    }
  }
  return lexiconOf(traits);
}
