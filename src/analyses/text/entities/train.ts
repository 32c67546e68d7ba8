import type { z } from 'zod';
import { SwaygraphError } from '../../../model/errors.ts';
import type { EntityExample } from '../../../model/labels.ts';
import { seededRandom } from '../../../model/random.ts';
import { parseOptions } from '../../options.ts';
import { trainChain } from '../learning/crf-training.ts';
import { frequentFeatures } from '../learning/features.ts';
import { trainEntitiesOptions } from '../schemas.ts';
import { tokenise } from '../tokens.ts';
import { checkEnough, languagesOf } from '../training.ts';
import { entityFeatures } from './features.ts';
import type { Lexicon } from './lexicon.ts';
import { type EntityModel, loadEntityModel, sequenceOf } from './model.ts';
import { mayFollow, opensName, TAG_COUNT, tagsOf } from './tags.ts';

const RECIPE = { tagCount: TAG_COUNT, grammar: mayFollow, passes: 12, rate: 0.06, dropout: 0.4 };
const MIN_COUNT = 2;

/** On unseen names the likeliest reading misses many; this much favour for a name gives the best F1. */
const NAME_BONUS = 0.8;

export function trainEntities(
  examples: EntityExample[],
  input: z.input<typeof trainEntitiesOptions> = {},
  lexicon: Lexicon = loadEntityModel().lexicon,
): EntityModel {
  const { lang, seed } = parseOptions(trainEntitiesOptions, input);
  checkEnough(examples);
  if (examples.every((example) => example.entities.length === 0)) {
    throw new SwaygraphError('input', 'No example names a person, an organisation or a place');
  }
  const texts = examples.map((example) => ({ ...example, tokens: tokenise(example.text) }));
  const features = texts.map(({ tokens }) => entityFeatures(tokens, lexicon));
  const vocabulary = frequentFeatures(features.flat(), MIN_COUNT);
  const chain = trainChain(
    texts.map(({ tokens, entities }, at) => ({
      sequence: sequenceOf(features[at], vocabulary),
      tags: tagsOf(tokens, entities),
    })),
    { ...RECIPE, featureCount: vocabulary.size },
    seededRandom(seed),
  );
  for (let tag = 0; tag < TAG_COUNT; tag++) if (opensName(tag)) chain.emissions.biases[tag] += NAME_BONUS;
  return { languages: languagesOf(texts, lang), lexicon, vocabulary, chain };
}
