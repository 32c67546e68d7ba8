import type { Query } from '../../lib/router.ts';

export const METHODS: Record<string, { name: string; about: string }> = {
  topic: {
    name: 'Topic share',
    about: 'Each user’s share of the reposts, likes and followers in this topic.',
  },
  pagerank: {
    name: 'PageRank',
    about: 'Who is reposted, quoted, answered or mentioned in this topic, above all by others who are.',
  },
  learned: {
    name: 'Learned',
    about: 'A model’s forecast of each user’s share of the hashtag’s coming likes and reposts.',
  },
  followers: { name: 'Followers', about: 'The topic’s authors by follower count, whatever they said.' },
  account: {
    name: 'Account',
    about: 'The topic’s authors by how active and how followed they are in general.',
  },
};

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
