// What each engine honours. Anything else is refused, so an option that the local engine gains is never ignored.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { analysisNamed } from '../catalogue/index.ts';
import { SwaygraphError } from '../model/errors.ts';
import { parseOptions } from '../model/options.ts';
import { optionHint } from '../model/wording.ts';

/** An option that is a choice lists its values, so that a new choice is refused too. */
type Options = Record<string, true | string[]>;

function any(...names: string[]): Options {
  return Object.fromEntries(names.map((name) => [name, true]));
}

const ranking = any('limit', 'since', 'until', 'lang', 'platform');
const similarity = {
  ...ranking,
  ...any('tag', 'exclude', 'evidence', 'userWeight', 'minSharedUsers', 'minSharedUrls'),
  preset: ['default', 'thesis'],
  measure: ['cosine', 'euclidean', 'mean'],
  span: ['all', 'shared'],
  counts: ['log', 'raw'],
};
const topic = { ...similarity, ...any('neighbours', 'hashtags') };
const topics = {
  'similar-hashtags': similarity,
  influencers: { ...topic, ...any('weights'), method: ['topic'], followers: ['log-share', 'raw'] },
  urls: { ...topic, ...any('likeWeight', 'minPosts'), by: ['mean', 'total'] },
};
const reach = { ...ranking, ...any('user', 'hops', 'precision', 'seed') };
const trends = { ...ranking, ...any('window', 'minAccounts', 'sample', 'evidence'), by: ['count', 'burst'] };
const similarUsers = {
  ...ranking,
  // Only word2vec reads those after the first.
  ...any('user', 'dimensions', 'minCount', 'window', 'negatives', 'iterations', 'learningRate', 'seed'),
  method: ['tfidf', 'counts'],
  documents: ['posts', 'hashtags'],
};

export const HONOURED = {
  graphology: topics,
  cypher: {
    ...topics,
    reach: { ...reach, ...any('threads'), over: ['follows'] },
    trends,
    'similar-users': similarUsers,
  },
  spark: {
    'similar-hashtags': { ...topics['similar-hashtags'], match: true },
    influencers: { ...topics.influencers, match: true },
    urls: { ...topics.urls, match: true },
    hashtags: any('query', 'limit'),
    reach: { ...reach, over: ['follows', 'interactions'] },
    discussions: {
      ...ranking,
      ...any('minPosts', 'model', 'details'),
      by: ['size', 'controversy'],
      rule: ['standard', 'strict'],
      support: ['none', 'weight'],
      program: ['settle'],
    },
    trends,
    'similar-users': similarUsers,
    recommend: {
      ...ranking,
      ...any('user', 'rank', 'iterations', 'regularisation', 'alpha', 'seed', 'includeKnown'),
      preset: ['default', 'spark'],
    },
  },
} satisfies Record<string, Record<string, Options>>;

type Honoured = typeof HONOURED;
export type AnalysisOn<Engine extends keyof Honoured> = keyof Honoured[Engine] & string;

/** Throws a usage error unless the engine runs the analysis, and honours each option that is not at its default. */
export function checkQuestion<Engine extends keyof Honoured>(
  engine: Engine,
  name: string,
  input: object,
): asserts name is AnalysisOn<Engine> {
  const analyses: Record<string, Options> = HONOURED[engine];
  if (!Object.hasOwn(analyses, name)) {
    const known = Object.keys(analyses).join(', ');
    throw new SwaygraphError('usage', `The ${engine} engine has no ${name}. It runs ${known}.`);
  }
  const schema = analysisNamed(name).options;
  for (const [option, value] of Object.entries(parseOptions(schema, input))) {
    const honoured = analyses[name][option];
    if (honoured === true || value === undefined || honoured?.includes(value as string)) continue;
    if (honoured) {
      const choices = honoured.map((choice) => optionHint(option, choice)).join(' and ');
      throw refusal(engine, `${optionHint(option, String(value))}: it has only ${choices}`);
    }
    const isDefault = isDeepStrictEqual(value, z.safeParse(schema.shape[option], undefined).data);
    if (!isDefault) throw refusal(engine, optionHint(option));
  }
}

export function refusal(engine: keyof Honoured, what: string): SwaygraphError {
  return new SwaygraphError('usage', `The ${engine} engine cannot honour ${what}. The local engine can.`);
}
