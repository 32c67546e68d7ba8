import type { Shape } from './shapes.ts';

export interface FieldRule {
  /**
   * Patterns and their scores. A name must have each concept of a pattern, may have those with `?`, and has no
   * others. After a colon stands a shape that the values must then show.
   */
  names: Record<string, number>;
  /** Values that mostly lack this shape overrule the name. */
  fits: Shape;
  /** With values of this shape, a name may also have unknown words. */
  proof?: Shape;
}

const TIME_WORDS = 'date? time? datetime?';

/** What a column can hold of a post and its author. */
export const FIELD_RULES = {
  id: {
    names: {
      'uri:atUri': 12,
      'place:place': 11,
      'post id': 10,
      'comment id': 10,
      'message id': 9.5,
      id: 9,
      'name:fullname': 9,
      'displayname:fullname': 9,
      'url:atUri': 9,
      'post:postId': 7,
      'text id': 6,
      'uri:id': 5,
      rkey: 5,
    },
    fits: 'id',
    proof: 'postId',
  },
  permalink: {
    names: {
      'permalink url?': 11,
      'post url': 10,
      'comment url': 10,
      url: 8,
      'uri:address': 7,
      'id:address': 7,
    },
    fits: 'url',
    proof: 'address',
  },
  text: {
    names: {
      text: 10,
      'post:prose': 9,
      message: 8,
      'posts:prose': 7,
      'comment:prose': 6,
      comment: 2,
      'post bio': 6,
      'user comment:prose': 5,
      'user post:prose': 5,
      post: 4,
    },
    fits: 'words',
    proof: 'prose',
  },
  title: { names: { 'title text?': 10 }, fits: 'words' },
  createdAt: {
    names: {
      [`created ${TIME_WORDS}`]: 11,
      'datetime date? time?': 9,
      'date time?': 8,
      time: 7,
      'post at': 7,
      ':writtenTime': 3,
    },
    fits: 'maybeTime',
    proof: 'time',
  },
  timeOfDay: { names: { 'time created? date?:clock': 12 }, fits: 'clock' },
  zone: { names: { 'zone time?:zone': 10 }, fits: 'zone' },
  indexedAt: { names: { [`indexed ${TIME_WORDS}`]: 10 }, fits: 'time' },
  seenAt: { names: { [`seen ${TIME_WORDS}:time`]: 10 }, fits: 'time' },
  editedAt: { names: { [`edited ${TIME_WORDS}`]: 10 }, fits: 'anything' },
  lang: { names: { lang: 10 }, fits: 'letters', proof: 'language' },
  likes: { names: { 'like count': 10, like: 9 }, fits: 'count', proof: 'wholeNumber' },
  reposts: {
    names: { 'repost count': 10, 'reposts count?': 9, 'reposted count': 8, 'repost:wholeNumber': 7 },
    fits: 'count',
    proof: 'wholeNumber',
  },
  hashtags: { names: { 'hashtag text? name?': 10 }, fits: 'items' },
  urls: {
    names: { 'expanded urls url?': 12, 'expanded url': 11, 'expanded uri': 11, 'urls url?': 9 },
    fits: 'items',
  },
  facets: { names: { facets: 10 }, fits: 'list' },
  mentionIds: { names: { 'mention user? id': 10, 'mention user? did': 10 }, fits: 'anything' },
  mentions: {
    names: {
      'mention user? handle': 11,
      'mention user? username': 11,
      'mention user?': 10,
      'mention user? name': 8,
    },
    fits: 'items',
  },
  references: { names: { 'referenced posts?:list': 10, 'referenced posts': 9 }, fits: 'list' },
  /** Of a post that is reposted or quoted. The row's own parent is a subject. */
  replyTo: { names: {}, fits: 'id' },
  kind: { names: { 'kind posts?': 10 }, fits: 'kind' },
  isRepost: { names: { 'is repost': 10, 'repost:flag': 8, repost: 5 }, fits: 'flag' },
  isQuote: { names: { 'is quoted': 10 }, fits: 'flag' },
  isReply: { names: { 'is comment': 10 }, fits: 'flag' },
  stance: { names: { stance: 10 }, fits: 'anything' },
  weight: { names: { weight: 10 }, fits: 'count' },
  platform: { names: { platform: 10 }, fits: 'platform' },
  forum: { names: { 'forum name? displayname?': 10 }, fits: 'letters' },
  visibility: { names: { visibility: 10 }, fits: 'letters' },
  uri: { names: { 'uri:url': 8 }, fits: 'url' },

  authorId: {
    names: { 'user? did:did': 12, 'user did': 11, 'user id': 10, 'user:userId': 9, 'id:did': 9 },
    fits: 'token',
    proof: 'userId',
  },
  handle: {
    names: { 'handle user?': 11, 'user username': 9.5, username: 9, user: 7, 'user created:handle': 6 },
    fits: 'name',
    proof: 'handle',
  },
  name: {
    names: { 'displayname user?': 10, 'user name': 8, 'username user?': 6.5, name: 6, user: 4 },
    fits: 'name',
  },
  profile: { names: { 'user url:profile': 10, 'user uri:profile': 9 }, fits: 'profile' },
  followers: { names: { 'followers user? count?': 10 }, fits: 'count', proof: 'wholeNumber' },
  following: {
    names: { 'following user? count?': 10, 'follows user? count': 10, 'follows user': 9 },
    fits: 'count',
    proof: 'wholeNumber',
  },
  posts: {
    names: { 'posts user? count?:wholeNumber': 10, 'posts user? count': 10, 'post user? count': 9 },
    fits: 'count',
  },
} satisfies Record<string, FieldRule>;

export type Field = keyof typeof FIELD_RULES;
export const FIELDS = Object.keys(FIELD_RULES) as Field[];

/** Whose field a column holds: the row's own post, a post that it refers to, or an end of a follow. */
export const SUBJECTS = [
  'post',
  'parent',
  'root',
  'reposted',
  'quoted',
  /** Reposted, quoted or answered, as the row's kind says. */
  'referenced',
  'secondReferenced',
  /** The row shows a post, and who reposted it. */
  'reposter',
  'follower',
  'followee',
] as const;
export type Subject = (typeof SUBJECTS)[number];

export type Slot = `${Subject}.${Field}`;

const SHORT_LABELS: Partial<Record<Slot, string>> = {
  'parent.id': 'replyTo',
  'root.id': 'thread',
  'reposted.id': 'repostOf',
  'quoted.id': 'quoteOf',
  'follower.authorId': 'follower',
  'followee.authorId': 'followee',
};

/** What reports and `--map` call it. */
export function labelOf(slot: Slot): string {
  return SHORT_LABELS[slot] ?? slot.replace(/^post\./, '');
}
