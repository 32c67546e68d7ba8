// What the models tell, and the labelled examples that they learn it from.
import { STANCES, type Stance } from './records.ts';

/** Of one text given to annotate or to learn entities from, in UTF-16 units. */
export const MAX_TEXT_LENGTH = 100_000;

export const SENTIMENTS = ['negative', 'neutral', 'positive'] as const;
export type Sentiment = (typeof SENTIMENTS)[number];

/** What a heavier model may say of a post, by task. */
export const LABELS = { stance: STANCES, sentiment: SENTIMENTS };

export const ENTITY_TYPES = ['person', 'organisation', 'place'] as const;
export type EntityType = (typeof ENTITY_TYPES)[number];

/** `text.slice(start, end)` is the name: offsets are in UTF-16 units. */
export interface Entity {
  start: number;
  end: number;
  type: EntityType;
}

export interface StanceExample {
  parent: string;
  reply: string;
  stance: Stance;
  lang?: string;
  /** Examples of one group, such as a thread, are held out together. */
  group?: string;
}

export interface SentimentExample {
  text: string;
  sentiment: Sentiment;
  lang?: string;
  group?: string;
}

export interface EntityExample {
  text: string;
  entities: Entity[];
  lang?: string;
}
