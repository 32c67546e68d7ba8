// After Mohammad, Kiritchenko and Zhu 2013, "NRC-Canada: building the state-of-the-art in sentiment
// analysis of tweets": n-grams, negated contexts, and sums over a lexicon.
import { FeatureVector, letterGrams, wordGrams } from '../learning/features.ts';
import { type Token, tokenise } from '../tokens.ts';

/** How positive each word or emoji is, from −5 to 5. */
export type Valences = Map<string, number>;

interface Knowledge {
  languages: string[];
  valences: Valences;
}

const [WORDS, LETTERS, VALENCE, STYLE] = [1, 2, 3, 4];
const SUMMARY_SCALE = 0.4;
const HEADLINE_CAPITALS = 0.6;

const NEGATIONS = new Set(
  "not no never n't cannot cant dont didnt doesnt isnt wont aint without nothing nobody hardly".split(' '),
);
const NEGATION_REACH = 4;

/** A negation reaches a few tokens on, or to the end of its clause. */
function negatedTokens(tokens: Token[]): boolean[] {
  let reach = 0;
  return tokens.map(({ kind, form }) => {
    if (kind === 'mark' || form === 'but') reach = 0;
    const negated = reach > 0;
    reach = NEGATIONS.has(form) ? NEGATION_REACH : reach - 1;
    return negated;
  });
}

function valenceSummary(forms: string[], negated: boolean[], valences: Valences): number[] {
  // Negative and positive, then the same under negation.
  const sums = [0, 0, 0, 0];
  let [highest, lowest, last] = [0, 0, 0];
  forms.forEach((form, at) => {
    const valence = valences.get(form);
    if (!valence) return;
    sums[(negated[at] ? 2 : 0) + Number(valence > 0)] += Math.abs(valence);
    if (negated[at]) return;
    highest = Math.max(highest, valence);
    lowest = Math.min(lowest, valence);
    last = valence;
  });
  return [...sums.map(Math.sqrt), highest / 2, lowest / 2, last / 2];
}

function signsOfStyle(tokens: Token[]): (number | boolean)[] {
  return [
    Math.min(3, tokens.filter((token) => /^[A-Z]{3,}$/.test(token.text)).length) / 3,
    tokens.some((token) => token.form[0] === '!'),
    tokens.some((token) => token.form[0] === '?'),
    tokens.some((token) => token.kind === 'word' && token.form.length < token.text.length),
    Math.log1p(Math.min(tokens.length, 40)) / 2,
  ];
}

/** #SoProudToday counts as its words. */
function spelledOut(token: Token): Token | Token[] {
  return token.kind === 'hashtag'
    ? tokenise(token.text.slice(1).replace(/(\p{Ll})([\p{Lu}\d])/gu, '$1 $2'))
    : token;
}

/**
 * Hides figures and English names, so that a model learns less of how its training posts felt about their
 * subjects. A capital marks no name in a headline, nor in a language such as German.
 */
function formsWithoutSubjects(tokens: Token[], { languages, valences }: Knowledge): string[] {
  const words = tokens.filter((token) => token.kind === 'word');
  const capitals = words.filter((word) => /^[A-Z]/.test(word.text)).length;
  const hidesNames = languages.includes('en') && capitals <= HEADLINE_CAPITALS * words.length;
  return tokens.map(({ text, form }, at) => {
    const isName = hidesNames && at > 0 && tokens[at - 1].kind === 'word' && /^[A-Z][a-z]/.test(text);
    if (isName && !valences.has(form)) return 'NAME';
    return /^\d/.test(form) ? '0' : form;
  });
}

export function sentimentFeatures(written: Token[], knowledge: Knowledge): FeatureVector {
  const tokens = written.flatMap(spelledOut);
  const forms = formsWithoutSubjects(tokens, knowledge);
  const negated = negatedTokens(tokens);
  const features = new FeatureVector();
  features.addBag(
    wordGrams(
      WORDS,
      forms.map((form, at) => (negated[at] ? `¬${form}` : form)),
    ),
    1,
  );
  features.addBag(letterGrams(LETTERS, forms), 1);
  features.addList(VALENCE, valenceSummary(forms, negated, knowledge.valences), SUMMARY_SCALE);
  features.addList(STYLE, signsOfStyle(tokens), SUMMARY_SCALE);
  return features;
}
