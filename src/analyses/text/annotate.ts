import type { Entity, Sentiment } from '../../model/labels.ts';
import { type EntityModel, findEntities, loadEntityModel } from './entities/model.ts';
import { languageOf } from './language.ts';
import { loadSentimentModel, type SentimentModel, sentimentOf } from './sentiment/model.ts';
import { tokenise } from './tokens.ts';

export interface Annotation {
  text: string;
  /** As stated, or else as detected. */
  lang: string;
  /** Null when the model does not know the language. */
  sentiment: Sentiment | null;
  /** Empty when the model does not know the language. */
  entities: Entity[];
}

/** Your own models, in place of the English ones that ship. */
export interface AnnotationModels {
  sentiment?: SentimentModel;
  entities?: EntityModel;
}

/** A text's sentiment and named entities. */
export function annotate(text: string, lang?: string, models: AnnotationModels = {}): Annotation {
  const { sentiment = loadSentimentModel(), entities = loadEntityModel() } = models;
  const tokens = tokenise(text);
  const language = languageOf(tokens, lang, [...sentiment.languages, ...entities.languages]);
  return {
    text,
    lang: language,
    sentiment: sentiment.languages.includes(language) ? sentimentOf(sentiment, tokens) : null,
    entities: entities.languages.includes(language) ? findEntities(entities, tokens) : [],
  };
}
