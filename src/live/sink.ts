import type { WriteOptions } from '../dataset/dataset.ts';
import type { Fact, PostFact } from '../model/facts.ts';
import type { SavedStream } from '../store/streams.ts';

/** What a filter asks about a post that came earlier. */
export type KnownPost = Pick<PostFact, 'hashtags' | 'lang'>;

export interface Known {
  posts: Map<string, KnownPost>;
  users: Set<string>;
}

/** Where batches go. */
export interface Sink {
  streams(): Promise<SavedStream[]>;
  /** Those of the posts and users that are held, by the keys that the source gave them. */
  known(posts: string[], users: string[]): Promise<Known>;
  /** Stores the facts together with the stream's state, or neither. Returns how many posts were new. */
  write(facts: Fact[], stream?: SavedStream, options?: WriteOptions): Promise<number>;
}

/** A stream's batches share one entry of `imports`, and so do those that are posted. */
export function batchOptions(stream: SavedStream | undefined, options: WriteOptions = {}): WriteOptions {
  return { source: stream?.source ?? 'POST /v1/posts', resume: true, stream, ...options };
}
