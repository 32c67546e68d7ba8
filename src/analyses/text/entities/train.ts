import type { z } from 'zod';
import { SwaygraphError } from '../../../model/errors.ts';
import type { EntityExample } from '../../../model/labels.ts';
import { parseOptions } from '../../../model/options.ts';
import { seededRandom } from '../../../model/random.ts';
import { type EntityScores, evaluateEntities } from '../evaluate.ts';
import type { Chain } from '../learning/crf.ts';
import { trainChain } from '../learning/crf-training.ts';
import { frequentFeatures, Vocabulary } from '../learning/vocabulary.ts';
import { trainEntitiesOptions } from '../schemas.ts';
import { type Token, tokenise } from '../tokens.ts';
import { checkEnough, languagesOf } from '../training.ts';
import { entityFeatures } from './features.ts';
import type { Lexicon } from './lexicon.ts';
import { type EntityModel, loadEntityModel } from './model.ts';
import { mayFollow, opensName, TAG_COUNT, tagsOf } from './tags.ts';

const RECIPE = { tagCount: TAG_COUNT, grammar: mayFollow, passes: 12, rate: 0.06, dropout: 0.4 };
const MIN_COUNT = 2;
const MIN_WEIGHT = 0.02;

/** On unseen names the likeliest reading misses many; this much favour for a name gives the best F1. */
const NAME_BONUS = 0.8;

const HELD_OUT_SHARE = 0.2;

type TokenisedExample = EntityExample & { tokens: Token[] };

/** Most features never told a name from a word, and dropping them makes the model smaller and quicker. */
function pruned(
  { ids }: Vocabulary,
  { emissions, transitions }: Chain,
): Pick<EntityModel, 'vocabulary' | 'chain'> {
  const keeps = Array.from(ids, (_, row) =>
    emissions.weights
      .subarray(row * TAG_COUNT, (row + 1) * TAG_COUNT)
      .some((weight) => Math.abs(weight) >= MIN_WEIGHT),
  );
  const weights = emissions.weights.filter((_, cell) => keeps[Math.floor(cell / TAG_COUNT)]);
  return {
    vocabulary: new Vocabulary(ids.filter((_, row) => keeps[row])),
    chain: { emissions: { ...emissions, weights }, transitions },
  };
}

function fit(examples: TokenisedExample[], lexicon: Lexicon, seed: number): Omit<EntityModel, 'languages'> {
  const features = examples.map(({ tokens }) => entityFeatures(tokens, lexicon));
  const vocabulary = frequentFeatures(features.flat(), MIN_COUNT);
  const sequences = examples.map(({ tokens, entities }, at) => ({
    sequence: features[at].map((ids) => ids.map((id) => vocabulary.indexOf(id)).filter((row) => row >= 0)),
    tags: tagsOf(tokens, entities),
  }));
  const chain = trainChain(sequences, { ...RECIPE, featureCount: vocabulary.size }, seededRandom(seed));
  for (let tag = 0; tag < TAG_COUNT; tag++) if (opensName(tag)) chain.emissions.biases[tag] += NAME_BONUS;
  return { lexicon, ...pruned(vocabulary, chain) };
}

/** A model of all the examples, and the scores of one that did not see the last fifth of them, on that fifth. */
export function trainEntities(
  examples: EntityExample[],
  input: z.input<typeof trainEntitiesOptions> = {},
  lexicon: Lexicon = loadEntityModel().lexicon,
): { model: EntityModel; scores: EntityScores } {
  const { lang, seed } = parseOptions(trainEntitiesOptions, input);
  checkEnough(examples);
  if (examples.every((example) => example.entities.length === 0)) {
    throw new SwaygraphError('input', 'No example names a person, an organisation or a place');
  }
  const texts = examples.map((example) => ({ ...example, tokens: tokenise(example.text) }));
  const languages = languagesOf(texts, lang);
  const cut = Math.floor(texts.length * (1 - HELD_OUT_SHARE));
  const trial = { languages, ...fit(texts.slice(0, cut), lexicon, seed) };
  const { unknownLanguage: _, ...scores } = evaluateEntities(trial, texts.slice(cut));
  return { model: { languages, ...fit(texts, lexicon, seed) }, scores };
}
