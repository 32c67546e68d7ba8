import { degreeOf, unionOfRows } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import { typedHashtag } from '../../model/hashtags.ts';
import { topicHashtag } from '../../model/query/topic.ts';
import { type Filter, visiblePosts } from '../filter.ts';
import { findHashtag } from '../lookup.ts';
import { describeHashtag } from '../rows.ts';
import { halvingWeights, noNeighbourWarning, plainUsesWarning, queryTopicFields } from './common.ts';
import { neighboursOf } from './neighbours.ts';
import { mostlyPlainUses } from './plain-uses.ts';
import type { Similarity } from './presets.ts';
import { queryTopic } from './query-topic.ts';
import type { InfluencersReport } from './schemas.ts';
import { type Usage, usageOf } from './usage.ts';

export interface TopicSettings extends Similarity, Filter {
  tag: string;
  neighbours: number;
  hashtags?: string[];
  exclude?: string[];
}

/** A hashtag and its neighbours, in order, or the matches of a query. */
export interface Topic {
  usage: Usage;
  tags: number[];
  weights: number[];
  /** With a query, `tags` number the rows of `usage` and no hashtags of the corpus. */
  query?: string;
  /** In a resample, its posts, each as often as it was drawn. */
  drawn?: Int32Array;
  warnings: string[];
}

/** `analysis` is named in a warning that suggests a query. */
export function topicOf(corpus: Corpus, settings: TopicSettings, analysis = 'influencers'): Topic {
  const hashtag = topicHashtag(settings.tag) ?? '';
  const tag = findString(corpus.hashtags.keys, hashtag);
  if (tag < 0) return queryTopic(corpus, settings);
  const usage = usageOf(corpus, settings);
  const excluded = excludedTags(corpus, settings.exclude);
  const others =
    settings.hashtags
      ?.map((typed) => findHashtag(corpus, typed))
      .filter((other) => !excluded.includes(other)) ??
    neighboursOf(usage, tag, settings, settings.neighbours, excluded).map((neighbour) => neighbour.tag);
  const isLonely = others.length === 0 && settings.neighbours > 0 && !settings.hashtags;
  const warnings = isLonely || degreeOf(usage.posts, tag) === 0 ? [lonelyWarning(usage, tag, settings)] : [];
  const plain = mostlyPlainUses(usage, tag);
  if (plain) warnings.push(plainUsesWarning(analysis, hashtag, plain.holders, plain.lacking));
  return { ...topicFrom(usage, [tag, ...others]), warnings };
}

export function topicFrom(usage: Usage, inOrder: number[]): Topic {
  const tags = [...new Set(inOrder)];
  return { usage, tags, weights: halvingWeights(tags.length), warnings: [] };
}

/** Excluding a hashtag that nobody used is harmless. */
export function excludedTags({ hashtags }: Corpus, exclude: string[] = []): number[] {
  return exclude.map((typed) => findString(hashtags.keys, typedHashtag(typed)));
}

export function lonelyWarning(usage: Usage, tag: number, similarity: Similarity): string {
  return noNeighbourWarning(
    stringAt(usage.corpus.hashtags.keys, tag),
    degreeOf(usage.posts, tag),
    similarity,
  );
}

export function describeTopic({
  usage,
  tags,
  weights,
  query,
}: Topic): Pick<InfluencersReport, 'topic' | 'query'> {
  if (query !== undefined) return queryTopicFields(query);
  return {
    topic: tags.map((tag, rank) => ({ ...describeHashtag(usage.corpus, tag), weight: weights[rank] })),
  };
}

/** The posts that carry any of the hashtags, each once but in a resample. `byTag` may list fewer posts than count. */
export function postsOf(
  { usage, tags, drawn }: Pick<Topic, 'usage' | 'tags' | 'drawn'>,
  byTag = usage.posts,
): Int32Array {
  return drawn ?? unionOfRows(byTag, tags, usage.originals.length);
}

/** Those of `posts` that count and are in the topic. */
export function postsAmong({ usage, tags, query }: Topic, posts: Int32Array): number[] {
  const { corpus, originals } = usage;
  if (query !== undefined) {
    const matches = visiblePosts(corpus, { match: query });
    return [...posts].filter((post) => originals[post] && matches[post]);
  }
  const { offsets, targets } = corpus.posts.hashtags;
  const found: number[] = [];
  for (let i = 0; i < posts.length; i++) {
    const post = posts[i];
    if (!originals[post]) continue;
    let edge = offsets[post];
    while (edge < offsets[post + 1] && !tags.includes(targets[edge])) edge++;
    if (edge < offsets[post + 1]) found.push(post);
  }
  return found;
}
