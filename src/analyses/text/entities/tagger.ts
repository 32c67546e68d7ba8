import type { Entity } from '../../../model/labels.ts';
import { allowedTransitions, bestTags } from '../learning/crf.ts';
import type { Token } from '../tokens.ts';
import { contextFeatures, lentFeatures, REACH, type Word, wordOf } from './features.ts';
import type { EntityModel } from './model.ts';
import { entitiesOf, mayFollow, mayTag, TAG_COUNT } from './tags.ts';

/** When this many words are remembered, all are forgotten, so memory stays bounded on a stream. */
const MAX_WORDS = 2 ** 15;
const MAX_WORD_LENGTH = 40;
const SCORES_PER_WORD = (2 * REACH + 1) * TAG_COUNT;

/** Most features come from one word alone, so the scores that they add up to are kept by word. */
export class Tagger {
  private readonly model: EntityModel;
  private readonly transitions: Float64Array;
  private readonly known = new Map<string, { word: Word; base: number }>();
  private readonly lent = new Float64Array(MAX_WORDS * SCORES_PER_WORD);

  constructor(model: EntityModel) {
    this.model = model;
    this.transitions = allowedTransitions(model.chain, mayFollow);
  }

  /** A row for each token, a column for each tag. A tag that is ruled out has minus infinity, and an only choice 0. */
  scores(tokens: Token[]): Float64Array {
    const { lexicon, chain } = this.model;
    const scores = new Float64Array(tokens.length * TAG_COUNT);
    const words = tokens.map((token, at) => {
      const { word, base } = this.recall(token);
      const first = (at - REACH) * TAG_COUNT;
      const end = Math.min(first + SCORES_PER_WORD, scores.length);
      for (let cell = Math.max(first, 0); cell < end; cell++) scores[cell] += this.lent[base + cell - first];
      return word;
    });
    const features = contextFeatures(tokens, words, lexicon);
    for (let at = 0; at < tokens.length; at++) {
      const base = at * TAG_COUNT;
      let hasChoice = false;
      for (let tag = 0; tag < TAG_COUNT; tag++) {
        const isAllowed = mayTag(tokens, at, tag);
        scores[base + tag] += isAllowed ? chain.emissions.biases[tag] : -Infinity;
        hasChoice ||= isAllowed && tag > 0;
      }
      if (hasChoice) this.addWeights(features[at], scores, base);
      else scores[base] = 0;
    }
    return scores;
  }

  entities(tokens: Token[]): Entity[] {
    return entitiesOf(tokens, bestTags(this.scores(tokens), this.transitions));
  }

  private recall(token: Token): { word: Word; base: number } {
    const key = token.kind === 'url' || token.kind === 'mention' ? token.form : token.text;
    const found = this.known.get(key);
    if (found) return found;
    if (this.known.size === MAX_WORDS) this.known.clear();
    const entry = { word: wordOf(token, this.model.lexicon), base: this.known.size * SCORES_PER_WORD };
    this.lent.fill(0, entry.base, entry.base + SCORES_PER_WORD);
    for (let offset = -REACH; offset <= REACH; offset++) {
      this.addWeights(
        lentFeatures(token, entry.word, offset),
        this.lent,
        entry.base + (offset + REACH) * TAG_COUNT,
      );
    }
    // The key is copied, since a slice would keep its whole text alive.
    if (key.length <= MAX_WORD_LENGTH) this.known.set([...key].join(''), entry);
    return entry;
  }

  private addWeights(features: number[], scores: Float64Array, base: number): void {
    const { vocabulary, chain } = this.model;
    const { weights } = chain.emissions;
    for (const feature of features) {
      const row = vocabulary.indexOf(feature) * TAG_COUNT;
      if (row >= 0) for (let tag = 0; tag < TAG_COUNT; tag++) scores[base + tag] += weights[row + tag];
    }
  }
}

const taggers = new WeakMap<EntityModel, Tagger>();

export function findEntities(model: EntityModel, tokens: Token[]): Entity[] {
  const tagger = taggers.get(model) ?? new Tagger(model);
  taggers.set(model, tagger);
  return tagger.entities(tokens);
}
