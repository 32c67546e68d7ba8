// After Mohammad, Kiritchenko and Zhu 2013, "NRC-Canada: building the state-of-the-art in sentiment
// analysis of tweets": n-grams, negated contexts, and sums over a lexicon.
import { FeatureVector, letterGrams, wordGrams } from '../learning/features.ts';
import { bareForm, type Token } from '../tokens.ts';

/** How positive each word or emoji is, from −5 to 5. */
export type Valences = Map<string, number>;

const [WORDS, LETTERS, VALENCE, STYLE] = [1, 2, 3, 4];
const SUMMARY_SCALE = 0.4;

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

export function sentimentFeatures(tokens: Token[], valences: Valences): FeatureVector {
  const forms = tokens.map(bareForm);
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
  features.addList(VALENCE, valenceSummary(forms, negated, valences), SUMMARY_SCALE);
  features.addList(STYLE, signsOfStyle(tokens), SUMMARY_SCALE);
  return features;
}
