// The three topic rankings on any engine but the local one.
import type { Filter } from '../analyses/filter.ts';
import {
  missingPartsWarnings,
  NO_AUTHORS,
  noLinksWarning,
  noNeighbourWarning,
} from '../analyses/topics/common.ts';
import { withInfluence, withSimilarity } from '../analyses/topics/presets.ts';
import * as schemas from '../analyses/topics/schemas.ts';
import { SwaygraphError } from '../model/errors.ts';
import { typedHashtag } from '../model/hashtags.ts';
import { parseOptions } from '../model/options.ts';
import { findHashtags, findTopic } from './topic.ts';
import type { TopicBackend } from './topic-backend.ts';

export type OpenBackend = (filter: Filter) => TopicBackend | Promise<TopicBackend>;

export async function similarHashtags(
  open: OpenBackend,
  input: object,
): Promise<schemas.SimilarHashtagsReport> {
  const options = withSimilarity(parseOptions(schemas.similarHashtagsOptions, input));
  if (options.tag === undefined) {
    throw new SwaygraphError('usage', 'This engine compares one hashtag at a time: name it.');
  }
  const backend = await open(options);
  const [{ hashtag, posts }] = await findHashtags(backend, [options.tag]);
  const results = await backend.similar(hashtag, {
    ...options,
    exclude: (options.exclude ?? []).map(typedHashtag),
  });
  return {
    results,
    options,
    warnings: results.length > 0 ? [] : [noNeighbourWarning(hashtag, posts, options)],
  };
}

export async function influencers(open: OpenBackend, input: object): Promise<schemas.InfluencersReport> {
  const options = withInfluence(parseOptions(schemas.influencersOptions, input));
  const backend = await open(options);
  const { subject, hasPosts, warnings, ...topic } = await findTopic(backend, options, 'influencers');
  const results = await backend.users(subject, options);
  const [reposts, likes, followers] = options.weights;
  const missing = await missingParts({ reposts, likes, followers }, results, (weights) =>
    backend.users(subject, { ...options, weights, limit: 1, evidence: 0 }),
  );
  if (results.length === 0 && hasPosts) warnings.push(NO_AUTHORS);
  return { results, ...topic, options, warnings: [...warnings, ...missing] };
}

export async function urls(open: OpenBackend, input: object): Promise<schemas.UrlsReport> {
  const options = withSimilarity(parseOptions(schemas.urlsOptions, input));
  const backend = await open(options);
  const { subject, hasPosts: _, warnings, ...topic } = await findTopic(backend, options, 'urls');
  const results = await backend.urls(subject, options);
  const weights = { likes: options.likeWeight, reposts: 1 - options.likeWeight };
  const missing = await missingParts(weights, results, ([likeWeight]) =>
    backend.urls(subject, { ...options, likeWeight, limit: 1, evidence: 0 }),
  );
  if (results.length === 0) warnings.push(noLinksWarning(options.minPosts));
  return { results, ...topic, options, warnings: [...warnings, ...missing] };
}

type Scored = { score: number; parts: Record<string, number> };

/** Warns of parts that are 0 for everyone. The leaders may not show it, so it ranks again by the doubtful parts alone. */
async function missingParts(
  weights: Record<string, number>,
  results: Scored[],
  rankBy: (weights: number[]) => Promise<Scored[]>,
): Promise<string[]> {
  if (results.length === 0) return [];
  const parts = Object.keys(weights);
  const unseen = (rows: Scored[]) => (part: string) => rows.every((row) => !(row.parts[part] > 0));
  let doubtful = parts.filter((part) => weights[part] > 0).filter(unseen(results));
  for (let [leader] = results; doubtful.length > 0 && leader.score > 0; ) {
    [leader] = await rankBy(parts.map((part) => Number(doubtful.includes(part))));
    doubtful = doubtful.filter(unseen([leader]));
  }
  return missingPartsWarnings(Object.fromEntries(parts.map((part) => [part, doubtful.includes(part)])));
}

export const topicAnalyses = { 'similar-hashtags': similarHashtags, influencers, urls };
