// What a trend's newest posts say: its spellings, the names in them, and their mood.
import { LRUCache } from 'lru-cache';
import { extractHashtags } from '../../model/extract.ts';
import { hashtagKey, hashtagSpelling } from '../../model/hashtags.ts';
import { compareKeys } from '../../model/keys.ts';
import type { EntityType, Sentiment } from '../../model/labels.ts';
import type { PostRow } from '../report.ts';
import { type Annotation, annotate } from '../text/annotate.ts';
import { describePeriod, type Period, whyNoTrends } from './period.ts';
import type { TrendCounts } from './rank.ts';
import type { Trend, TrendsReport, TrendsSettings } from './schemas.ts';

const TOP_ENTITIES = 10;
const CACHED_CHARACTERS = 4_000_000;

/** A repost stands in a sample as its original. */
export interface SampledPost {
  post: PostRow;
  lang?: string | null;
  /** A stored label, which wins over the small model. */
  sentiment?: Sentiment;
}

export interface SampledTrend {
  counts: TrendCounts;
  label: string;
  /** Newest use first. */
  sample: SampledPost[];
}

interface AnnotatedPost extends Annotation {
  spellings: string[];
}

/** Most of a live trend's sample was there at the last batch too. */
const readings = new LRUCache<string, AnnotatedPost>({
  maxSize: CACHED_CHARACTERS,
  sizeCalculation: (_, key) => key.length + 200,
});

export function reportTrends(trends: SampledTrend[], options: TrendsSettings, period: Period): TrendsReport {
  return {
    results: trends.map((trend) => describeTrend(trend, options.evidence)),
    period: describePeriod(period),
    options,
    warnings: trends.length > 0 ? [] : [whyNoTrends(options, period)],
  };
}

function describeTrend(
  { counts: { hashtag, ...counts }, label, sample }: SampledTrend,
  evidence: number,
): Trend {
  const read = sample.map((post) => ({
    ...readingOf(post),
    ...(post.sentiment && { sentiment: post.sentiment }),
  }));
  const spellings = read.map(
    ({ spellings }) => spellings.find((word) => hashtagKey(word) === hashtag) ?? label,
  );
  const originals = new Map(sample.map(({ post }, place) => [`${post.platform}:${post.id}`, place]));
  return {
    hashtag,
    label,
    ...counts,
    spellings: mostFrequent(spellings).map(([spelling, count]) => ({ spelling, count })),
    entities: topEntities(read),
    sentiment: sentimentShares(read),
    recentPosts: [...originals.values()].slice(0, evidence).map((place) => ({
      ...sample[place].post,
      sentiment: read[place].sentiment,
      entities: read[place].entities,
    })),
  };
}

function readingOf({ post: { text }, lang }: SampledPost): AnnotatedPost {
  if (!text) return { text: '', lang: '', sentiment: null, entities: [], spellings: [] };
  const key = `${lang ?? ''} ${text}`;
  const reading = readings.get(key) ?? {
    ...annotate(text, lang ?? undefined),
    spellings: extractHashtags(text).flatMap((written) => hashtagSpelling(written) ?? []),
  };
  readings.set(key, reading);
  return reading;
}

/** A post counts once for each name in it. Hashtags are left out: they are what is being described. */
function topEntities(read: AnnotatedPost[]): Trend['entities'] {
  const named = read.flatMap(({ text, entities }) => [
    ...new Set(entities.map(({ start, end, type }) => `${type} ${text.slice(start, end)}`)),
  ]);
  return mostFrequent(named.filter((entity) => !entity.includes('#')))
    .slice(0, TOP_ENTITIES)
    .map(([entity, count]) => {
      const [type] = entity.split(' ', 1);
      return { name: entity.slice(type.length + 1), type: type as EntityType, count };
    });
}

function sentimentShares(read: AnnotatedPost[]): Trend['sentiment'] {
  const moods = read.flatMap(({ sentiment }) => sentiment ?? []);
  if (moods.length === 0) return null;
  const share = (mood: string) => moods.filter((other) => other === mood).length / moods.length;
  return {
    negative: share('negative'),
    neutral: share('neutral'),
    positive: share('positive'),
    posts: moods.length,
  };
}

function mostFrequent(values: string[]): [value: string, count: number][] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, countA], [b, countB]) => countB - countA || compareKeys(a, b));
}
