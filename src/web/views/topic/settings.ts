import type { Query } from '../../lib/router.ts';

/** The address's parameters have the API's names. These say which hashtags and posts make the topic. */
export function similarityOf({ preset, since, until, exclude }: Query): Query {
  return { preset, since, until, exclude };
}

export function topicOf(query: Query): Query {
  return { ...similarityOf(query), neighbours: query.neighbours };
}

export function influenceOf(query: Query): Query {
  return { ...topicOf(query), weights: query.weights };
}
