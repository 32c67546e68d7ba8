import type { Adjacency } from './adjacency.ts';
import type { Strings } from './strings.ts';

/**
 * A read-only projection of the graph in typed arrays, with no object for each post.
 *
 * Users, posts, hashtags and URLs are numbered in key order. So a tie is broken by index, and the same data
 * gives the same corpus in whatever order it was read. The arrays are shared memory: posting a corpus to a
 * worker thread copies nothing. An unknown number is NaN, an unknown reference -1, an unknown text ''.
 */
export interface Corpus {
  users: Users;
  posts: Posts;
  hashtags: Hashtags;
  urls: { count: number; keys: Strings };
  /** From a user to those they follow. */
  follows: Adjacency;
  /** From a post to the users known to have liked it. */
  likedBy: Adjacency;
  /** Stances given between any two posts, ordered by `from` and `to`. `stance` indexes `STANCES`. */
  answers: { from: Int32Array; to: Int32Array; stance: Int32Array };
  languages: string[];
  forums: string[];
  /** Where it is kept on disk, if it is. What is derived from it may be kept beside it. */
  snapshot?: { path: string; stamp: string };
  /** Other keys of posts, sorted, and the post that each stands for. */
  formerKeys: { keys: Strings; post: Int32Array };
}

export interface Hashtags {
  count: number;
  keys: Strings;
  /** The most used spelling of each. */
  labels: Strings;
  /** Every spelling in use, sorted. */
  spellings: Strings;
}

export interface Users {
  count: number;
  keys: Strings;
  handles: Strings;
  /** One a line. */
  formerHandles: Strings;
  names: Strings;
  followers: Float64Array;
  following: Float64Array;
  /** As the profile reports it. */
  posts: Float64Array;
}

export interface Posts {
  count: number;
  keys: Strings;
  /** A `Presence`. */
  presence: Uint8Array;
  author: Int32Array;
  timeMs: Float64Array;
  texts: Strings;
  /** Indexes `Corpus.languages`. */
  lang: Int32Array;
  /** As reported; `engagementOf` also counts what is stored. */
  likes: Float64Array;
  reposts: Float64Array;
  /** Empty for a repost: its original holds them. */
  hashtags: Adjacency;
  /** For each edge of `hashtags`, how the post wrote it. Indexes `Hashtags.spellings`. */
  spellings: Int32Array;
  urls: Adjacency;
  mentions: Adjacency;
  replyTo: Int32Array;
  repostOf: Int32Array;
  quoteOf: Int32Array;
  /** The root of the thread, where the source names it. -1 for the root itself. */
  thread: Int32Array;
  /** For a repost, the repost through which it was found. */
  via: Int32Array;
  /** Indexes `Corpus.forums`. */
  forum: Int32Array;
  /** Towards `replyTo`, as the data or an analyst gave it. Indexes `STANCES`. */
  stance: Int32Array;
  weight: Float64Array;
  /** JSON text. */
  properties: Strings;
  /** JSON text: see `parseLabels`. */
  labels: Strings;
}
