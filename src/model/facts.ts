// Records in normal form: keyed, cleaned and with entities found. The store and the corpus take these.
import type { DeleteTarget, LabelTask, MarkDetail, Stance } from './records.ts';

/** How much is known of a post. Merging keeps the highest. */
export const Presence = { placeholder: 0, context: 1, full: 2 } as const;
export type Presence = (typeof Presence)[keyof typeof Presence];

interface Sourced {
  /** The entries of `imports` that brought it. Absent for what came before them, which no undo removes. */
  imports?: number[];
  /** The fingerprint of the key, once it is pseudonymized. */
  pseudonymKey?: string;
}

/** When a user was first and last seen with a handle. */
export interface HandleSpan {
  handle: string;
  firstMs?: number;
  lastMs?: number;
  /** Named as a former handle, and never seen at a known time. */
  isFormer?: boolean;
}

export interface UserFact extends Sourced {
  type: 'user';
  key: string;
  handle?: string;
  /** Every handle, the newest first. Absent when there is only `handle`, as of `seenMs`. */
  handles?: HandleSpan[];
  name?: string;
  /** When the name was seen. */
  seenMs?: number;
  followers?: number;
  following?: number;
  posts?: number;
}

/** Users and posts that a fact refers to exist by that reference, without facts of their own. */
export interface PostFact extends Sourced {
  type: 'post';
  key: string;
  presence: Presence;
  author?: string;
  timeMs?: number;
  editedMs?: number;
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
  thread?: string;
  via?: string;
  forum?: string;
  formerKeys?: string[];
  stance?: Stance;
  weight?: number;
  /** JSON text. */
  properties?: string;
  /** JSON text: see `parseLabels`. */
  labels?: string;
}

export interface FollowFact extends Sourced {
  type: 'follow';
  follower: string;
  followee: string;
  key?: string;
}

export interface LikeFact extends Sourced {
  type: 'like';
  user: string;
  post: string;
  key?: string;
}

export interface AnswerFact extends Sourced {
  type: 'answer';
  from: string;
  to: string;
  stance: Stance;
}

export interface DeleteFact extends Sourced {
  type: 'delete';
  target: DeleteTarget;
  key: string;
  ifHeld?: boolean;
}

export interface AccountFact extends Sourced {
  type: 'account';
  key: string;
  active: boolean;
  ifHeld?: boolean;
  seenMs?: number;
}

/** It creates neither post, and is dropped when its own is not held. */
export interface LabelFact extends Sourced {
  type: 'label';
  post: string;
  task: LabelTask;
  target?: string;
  label: string | null;
  model: string;
  confidence?: number;
}

export interface MarkFact extends Sourced {
  type: 'mark';
  digest: string;
  detail?: MarkDetail;
}

export type LinkFact = FollowFact | LikeFact | AnswerFact;

export type Fact = UserFact | PostFact | LinkFact | DeleteFact | AccountFact | LabelFact | MarkFact;

/** Facts travel in batches, since an await for each one would cost more than the work. */
export type FactBatches = AsyncIterable<Fact[]> | Iterable<Fact[]>;
