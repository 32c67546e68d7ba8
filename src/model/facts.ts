// Records in normal form: keyed, cleaned and with entities found. The store and the corpus take these.
import type { DeleteTarget, Stance } from './records.ts';

/** How much is known of a post. Merging keeps the highest. */
export const Presence = { placeholder: 0, context: 1, full: 2 } as const;
export type Presence = (typeof Presence)[keyof typeof Presence];

export interface UserFact {
  type: 'user';
  key: string;
  handle?: string;
  name?: string;
  followers?: number;
  following?: number;
  posts?: number;
}

/** Users and posts that a fact refers to exist by that reference, without facts of their own. */
export interface PostFact {
  type: 'post';
  key: string;
  presence: Presence;
  author?: string;
  timeMs?: number;
  text?: string;
  lang?: string;
  likes?: number;
  reposts?: number;
  /** Spellings, one for each hashtag. */
  hashtags: string[];
  urls: string[];
  mentions: string[];
  replyTo?: string;
  repostOf?: string;
  quoteOf?: string;
  stance?: Stance;
  weight?: number;
  /** JSON text. */
  properties?: string;
}

export interface FollowFact {
  type: 'follow';
  follower: string;
  followee: string;
  key?: string;
}

export interface LikeFact {
  type: 'like';
  user: string;
  post: string;
  key?: string;
}

export interface AnswerFact {
  type: 'answer';
  from: string;
  to: string;
  stance: Stance;
}

export interface DeleteFact {
  type: 'delete';
  target: DeleteTarget;
  key: string;
}

export type Fact = UserFact | PostFact | FollowFact | LikeFact | AnswerFact | DeleteFact;

/** Facts travel in batches, since an await for each one would cost more than the work. */
export type FactBatches = AsyncIterable<Fact[]> | Iterable<Fact[]>;
