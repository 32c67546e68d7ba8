// What every source yields. As JSON Lines, records are also the native import and export format.

export const STANCES = ['attack', 'support', 'none'] as const;
export type Stance = (typeof STANCES)[number];

interface OnPlatform {
  /** Defaults to `x`. Every id in the record belongs to this platform. */
  platform?: string;
}

/** Wherever a record names a user, `@handle` stands for one whose id is unknown. */
export interface UserRecord extends OnPlatform {
  type: 'user';
  id: string;
  handle?: string;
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
}

export type SocialRecord = UserRecord | PostRecord | FollowRecord | LikeRecord | AnswerRecord | DeleteRecord;
