// What a typed topic means, as in analyses/topics/topic.ts, for an engine that must ask its data.
import { filterOf } from '../analyses/filter.ts';
import { notFound } from '../analyses/lookup.ts';
import { queryWarnings } from '../analyses/query/no-match.ts';
import * as common from '../analyses/topics/common.ts';
import type { InfluencersReport } from '../analyses/topics/schemas.ts';
import type { TopicSettings } from '../analyses/topics/topic.ts';
import { typedHashtag } from '../model/hashtags.ts';
import { parseQuery } from '../model/query/parse.ts';
import { topicHashtag } from '../model/query/topic.ts';
import type { Query } from '../model/query/tree.ts';
import type { Hashtag, Subject, TopicBackend, TopicLookup } from './topic-backend.ts';

interface Topic extends Pick<InfluencersReport, 'topic' | 'query' | 'warnings'> {
  subject: Subject;
  hasPosts: boolean;
}

/** `analysis` is named in a warning that suggests a query. */
export async function findTopic(
  backend: TopicBackend,
  settings: TopicSettings,
  analysis: string,
): Promise<Topic> {
  const name = topicHashtag(settings.tag);
  const [own] = name ? await backend.hashtags([name]) : [];
  if (!own) return queryTopic(backend, settings);

  const exclude = (settings.exclude ?? []).map(typedHashtag);
  const isSearched = !settings.hashtags && settings.neighbours > 0;
  const others = isSearched
    ? await backend.similar(own.hashtag, { ...settings, exclude, limit: settings.neighbours, evidence: 0 })
    : await findHashtags(backend, settings.hashtags ?? []);
  const taken = new Set([own.hashtag, ...exclude]);
  const members = [own, ...others.filter(({ hashtag }) => !taken.has(hashtag) && taken.add(hashtag))];
  const isLonely = own.posts === 0 || (isSearched && others.length === 0);
  return {
    subject: { hashtags: members.map(({ hashtag }) => hashtag) },
    hasPosts: members.some((member) => 'posts' in member && member.posts > 0),
    topic: weighted(members),
    warnings: [
      ...(isLonely ? [common.noNeighbourWarning(own.hashtag, own.posts, settings)] : []),
      ...(await plainUsesWarnings(backend, own, settings, analysis)),
    ],
  };
}

function weighted(members: Omit<Hashtag, 'posts'>[]): InfluencersReport['topic'] {
  const weights = common.halvingWeights(members.length);
  return members.map(({ hashtag, label }, rank) => ({ hashtag, label, weight: weights[rank] }));
}

/** In the order typed. An unknown one is an error that suggests near ones. */
export async function findHashtags(lookup: TopicLookup, typed: string[]): Promise<Hashtag[]> {
  const known = typed.length > 0 ? await lookup.hashtags(typed.map(typedHashtag)) : [];
  const found = typed.map((name) => known.find(({ hashtag }) => hashtag === typedHashtag(name)));
  const missing = typed[found.indexOf(undefined)];
  if (missing === undefined) return found as Hashtag[];
  const { near, count } = await suggestions(lookup, missing);
  throw notFound('hashtag', missing, near, count);
}

async function queryTopic(lookup: TopicLookup, settings: TopicSettings): Promise<Topic> {
  const typed = settings.tag;
  if (common.isLoneHashtag(typed)) await findHashtags(lookup, [typed]);
  const query = parseQuery(typed);
  const matches = await lookup.countMatches(query, filterOf(settings));
  if (matches === 0 && (await lookup.countMatches(query, {})) === 0) {
    const { near, count } = await suggestions(lookup, typed);
    throw common.nothingFound(typed, count, { hashtags: near, words: [] });
  }
  common.checkQueryTopic(settings);
  const warnings = matches === 0 ? [common.filteredOutWarning(typed)] : queryWarnings(typed);
  return { subject: { query }, hasPosts: matches > 0, ...common.queryTopicFields(typed), warnings };
}

async function suggestions(lookup: TopicLookup, typed: string) {
  const near = await lookup.hashtagsLike(typedHashtag(typed));
  const some = near.length > 0 ? near : await lookup.hashtagsLike('');
  return { near: near.map((name) => `#${name}`), count: some.length };
}

async function plainUsesWarnings(
  lookup: TopicLookup,
  own: Hashtag,
  settings: TopicSettings,
  analysis: string,
) {
  const word = common.wordTerm(own.hashtag);
  if (!word || (await lookup.hasWords?.()) === false) return [];
  const holders = await lookup.countMatches(word, filterOf(settings));
  if (!common.isMostlyPlain(holders, own.posts)) return [];
  const untagged: Query = { kind: 'not', part: { kind: 'hashtag', value: own.hashtag } };
  const lacking = await lookup.countMatches({ kind: 'and', parts: [word, untagged] }, filterOf(settings));
  return [common.plainUsesWarning(analysis, own.hashtag, holders, lacking)];
}
