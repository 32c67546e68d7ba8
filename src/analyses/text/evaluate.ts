// Each model is scored as it is used: from plain text, with the language detected where none is stated.
import {
  ENTITY_TYPES,
  type Entity,
  type EntityExample,
  SENTIMENTS,
  type SentimentExample,
  type StanceExample,
} from '../../model/labels.ts';
import { STANCES } from '../../model/records.ts';
import type { EntityModel } from './entities/model.ts';
import { findEntities } from './entities/tagger.ts';
import { languageOf } from './language.ts';
import { type ClassScores, classScoresOf, type LabelScore, labelScore } from './learning/scores.ts';
import { type SentimentModel, sentimentOf } from './sentiment/model.ts';
import { classifyStance, type StanceModel } from './stance/model.ts';
import { type Token, tokenise } from './tokens.ts';

interface Coverage {
  /** Examples in a language that the model does not know. They stay in the scores. */
  unknownLanguage: number;
}

export interface EntityScores {
  examples: number;
  /** Over all names. One is right when its start, end and type all are. */
  precision: number;
  recall: number;
  f1: number;
  labels: LabelScore[];
}

function tokensIfKnown(
  { text, lang }: { text: string; lang?: string },
  languages: string[],
): Token[] | undefined {
  const tokens = tokenise(text);
  return languages.includes(languageOf(tokens, lang, languages)) ? tokens : undefined;
}

export function evaluateStance(model: StanceModel, examples: StanceExample[]): ClassScores & Coverage {
  const predictions = examples.map((example) => classifyStance(model, example));
  const indexOf = ({ stance }: Pick<StanceExample, 'stance'>) => STANCES.indexOf(stance);
  return {
    ...classScoresOf(STANCES, examples.map(indexOf), predictions.map(indexOf)),
    unknownLanguage: predictions.filter((prediction) => !prediction.knownLanguage).length,
  };
}

export function evaluateSentiment(
  model: SentimentModel,
  examples: SentimentExample[],
): ClassScores & Coverage {
  const actual = examples.map((example) => SENTIMENTS.indexOf(example.sentiment));
  const predicted = examples.map((example) => {
    const tokens = tokensIfKnown(example, model.languages);
    return tokens ? SENTIMENTS.indexOf(sentimentOf(model, tokens)) : -1;
  });
  return {
    ...classScoresOf(SENTIMENTS, actual, predicted),
    unknownLanguage: predicted.filter((label) => label < 0).length,
  };
}

/** Mentions are left out: the model never marks one, and sets differ on whether they are names. */
export function evaluateEntities(model: EntityModel, examples: EntityExample[]): EntityScores & Coverage {
  const [right, actual, predicted]: Entity[][] = [[], [], []];
  let unknownLanguage = 0;
  for (const example of examples) {
    const tokens = tokensIfKnown(example, model.languages);
    if (!tokens) unknownLanguage++;
    const names = example.entities.filter(({ start }) => example.text[start] !== '@');
    for (const name of names) actual.push(name);
    for (const found of findEntities(model, tokens ?? [])) {
      predicted.push(found);
      if (
        names.some(
          ({ start, end, type }) => start === found.start && end === found.end && type === found.type,
        )
      )
        right.push(found);
    }
  }
  const labels = ENTITY_TYPES.map((type) => {
    const count = (entities: Entity[]) => entities.filter((entity) => entity.type === type).length;
    return labelScore(type, count(right), count(actual), count(predicted));
  });
  const { precision, recall, f1 } = labelScore('all', right.length, actual.length, predicted.length);
  return { examples: examples.length, precision, recall, f1, labels, unknownLanguage };
}
