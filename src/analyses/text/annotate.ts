import type { z } from 'zod';
import type { Entity, Sentiment } from '../../model/labels.ts';
import { parseOptions } from '../../model/options.ts';
import type { Report } from '../report.ts';
import { type EntityModel, loadEntityModel } from './entities/model.ts';
import { findEntities } from './entities/tagger.ts';
import { languageOf } from './language.ts';
import { annotateOptions } from './schemas.ts';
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

/** Annotates each text, and warns of those in a language that a model does not know. */
export function annotateAll(
  texts: string[],
  input: z.input<typeof annotateOptions> = {},
  models: AnnotationModels = {},
): Report<Annotation> {
  const options = parseOptions(annotateOptions, input);
  const { sentiment = loadSentimentModel(), entities = loadEntityModel() } = models;
  const results = texts.map((text) => annotate(text, options.lang, { sentiment, entities }));
  const warnings = Object.entries({ sentiment, entities }).flatMap(([task, { languages }]) => {
    const unknown = results.map(({ lang }) => lang).filter((lang) => !languages.includes(lang));
    if (unknown.length === 0) return [];
    const found = [...new Set(unknown)].sort().join(', ');
    return `No ${task} for ${unknown.length} of ${texts.length} texts: the model knows ${languages.join(', ')}, not ${found}.`;
  });
  return { results, options, warnings };
}
