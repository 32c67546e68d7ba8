// What an engine must do for the topic rankings. topics.ts and topic.ts make the local engine's reports out of it.
import type { Filter } from '../analyses/filter.ts';
import type { Influence, Similarity } from '../analyses/topics/presets.ts';
import type { InfluencersReport, SimilarHashtagsReport, UrlsReport } from '../analyses/topics/schemas.ts';
import type { Query } from '../model/query/tree.ts';

export interface Hashtag {
  hashtag: string;
  label: string;
  /** The original posts that pass the filters. */
  posts: number;
}

/** The names of a topic's hashtags in order, or its query. */
export type Subject = { hashtags: string[] } | { query: Query };

interface Cut {
  limit: number;
  evidence: number;
}

export type SimilarSettings = Similarity & Cut & { exclude: string[] };
export type UserSettings = Influence & Cut;
export type UrlSettings = Cut & { by: 'mean' | 'total'; likeWeight: number; minPosts: number };

export interface TopicLookup {
  /** Those of the names that some post has. */
  hashtags(names: string[]): Promise<Hashtag[]>;
  /** The names to suggest. For the empty name, the most used. */
  hashtagsLike(name: string): Promise<string[]>;
  /** Of original posts, under `filter` in place of the question's. */
  countMatches(query: Query, filter: Filter): Promise<number>;
  /** False when the texts cannot be searched. */
  hasWords?(): Promise<boolean>;
}

/** Made for one question, whose filter it applies. */
export interface TopicBackend extends TopicLookup {
  similar(hashtag: string, settings: SimilarSettings): Promise<SimilarHashtagsReport['results']>;
  users(subject: Subject, settings: UserSettings): Promise<InfluencersReport['results']>;
  urls(subject: Subject, settings: UrlSettings): Promise<UrlsReport['results']>;
}
