// What every source yields. As JSON Lines, records are also the native import and export format.

export const STANCES = ['attack', 'support', 'none'] as const;
export type Stance = (typeof STANCES)[number];

interface OnPlatform {
  /** Defaults to `x`. Every id in the record belongs to this platform. */
  platform?: string;
  /** When this state was observed. ISO 8601, with a zone. */
  seenAt?: string;
  /** On a record that is pseudonymized already: the fingerprint of the key. */
  pseudonymKey?: string;
}

/** Wherever a record names a user, `@handle` stands for one whose id is unknown. */
export interface UserRecord extends OnPlatform {
  type: 'user';
  id: string;
  handle?: string;
  formerHandles?: string[];
  /** When each handle was first and last seen. An export writes it. */
  handleHistory?: { handle: string; firstSeenAt?: string; lastSeenAt?: string }[];
  name?: string;
  followers?: number;
  following?: number;
  posts?: number;
}

export interface PostRecord extends OnPlatform {
  type: 'post';
  id: string;
  authorId?: string;
  /** ISO 8601, with a zone. */
  createdAt?: string;
  /** A later edit replaces the text, hashtags, links and mentions. */
  editedAt?: string;
  text?: string;
  lang?: string;
  likes?: number;
  reposts?: number;
  /** `hashtags`, `urls` and `mentions` are each read from `text` when absent. */
  hashtags?: string[];
  urls?: string[];
  mentions?: string[];
  replyTo?: string;
  repostOf?: string;
  quoteOf?: string;
  /** The root of the thread, where the source names it. */
  thread?: string;
  /** For a repost, the repost through which it was found. */
  via?: string;
  /** The subreddit, without `r/`. */
  forum?: string;
  /** Other ids of this very post. Whatever names one of them means this post. */
  formerIds?: string[];
  /** Towards `replyTo`. */
  stance?: Stance;
  /** Seen only inside another post. */
  context?: boolean;
  /** Replaces the weight that a discussion would compute. */
  weight?: number;
  /** Kept as it is, for discussion documents. */
  properties?: unknown;
}

export interface FollowRecord extends OnPlatform {
  type: 'follow';
  followerId: string;
  followeeId: string;
  /** The network's own name for the follow, by which a delete undoes it. */
  id?: string;
}

export interface LikeRecord extends OnPlatform {
  type: 'like';
  userId: string;
  postId: string;
  /** The network's own name for the like, by which a delete undoes it. */
  id?: string;
}

/** A post's stance towards any other post, not only its parent. */
export interface AnswerRecord extends OnPlatform {
  type: 'answer';
  fromId: string;
  toId: string;
  stance: Stance;
}

export const DELETE_TARGETS = ['post', 'user', 'like', 'follow'] as const;
export type DeleteTarget = (typeof DELETE_TARGETS)[number];

export interface DeleteRecord extends OnPlatform {
  type: 'delete';
  id: string;
  /** Defaults to `post`. */
  target?: DeleteTarget;
  /** Leaves no mark when the thing is not held. */
  ifHeld?: boolean;
}

/** A network hides an account, or shows it again. The newest by `seenAt` stands, and none lifts a delete. */
export interface AccountRecord extends OnPlatform {
  type: 'account';
  id: string;
  active: boolean;
  /** Hides only an account that is held, and shows only one that is hidden. */
  ifHeld?: boolean;
}

export const LABEL_TASKS = ['stance', 'sentiment'] as const;
export type LabelTask = (typeof LABEL_TASKS)[number];

/** What a model made of a post. */
export interface LabelRecord extends OnPlatform {
  type: 'label';
  postId: string;
  task: LabelTask;
  /** For a stance, the post that is answered. */
  targetId?: string;
  /** Null removes the stored one. */
  label: string | null;
  model: string;
  confidence?: number;
}

/** What a delete leaves behind, as an export carries it. */
export interface MarkRecord extends OnPlatform {
  type: 'mark';
  digest: string;
  detail?: MarkDetail;
}

/** When a deleted user had a handle, whose a deleted post was, or whether an account is hidden. */
export type MarkDetail = {
  owner: string;
  firstMs?: number;
  lastMs?: number;
  untilMs?: number;
  active?: boolean;
}[];

export type SocialRecord =
  | UserRecord
  | PostRecord
  | FollowRecord
  | LikeRecord
  | AnswerRecord
  | DeleteRecord
  | AccountRecord
  | LabelRecord
  | MarkRecord;
