// The graph as tables. docs/spark.md describes them for those who make their own.
import { type Fact, type PostFact, Presence, type UserFact } from '../../../model/facts.ts';
import { hashtagKey } from '../../../model/hashtags.ts';
import { idOf, isHandleKey } from '../../../model/keys.ts';
import { searchableText } from '../../../model/query/words.ts';

/** Raise it when a column changes its meaning, or when a reader must know of a new one. */
export const TABLES_VERSION = 2;

export type ColumnType = 'STRING' | 'BIGINT' | 'DOUBLE' | 'TIMESTAMP' | 'ARRAY<STRING>';

export const TABLES = {
  meta: { version: 'BIGINT' },
  users: {
    key: 'STRING',
    handle: 'STRING',
    name: 'STRING',
    followers: 'BIGINT',
    following: 'BIGINT',
    posts: 'BIGINT',
    former_handles: 'ARRAY<STRING>',
    seen_at: 'TIMESTAMP',
  },
  posts: {
    key: 'STRING',
    presence: 'STRING',
    author: 'STRING',
    created_at: 'TIMESTAMP',
    text: 'STRING',
    lang: 'STRING',
    likes: 'BIGINT',
    reposts: 'BIGINT',
    hashtags: 'ARRAY<STRING>',
    spellings: 'ARRAY<STRING>',
    urls: 'ARRAY<STRING>',
    mentions: 'ARRAY<STRING>',
    reply_to: 'STRING',
    repost_of: 'STRING',
    quote_of: 'STRING',
    stance: 'STRING',
    weight: 'DOUBLE',
    properties: 'STRING',
    edited_at: 'TIMESTAMP',
    thread: 'STRING',
    via: 'STRING',
    forum: 'STRING',
    former_keys: 'ARRAY<STRING>',
    labels: 'STRING',
    // Spark has no NFKC, so queries cannot make this from the text.
    searchable: 'STRING',
  },
  follows: { follower: 'STRING', followee: 'STRING' },
  likes: { liker: 'STRING', post: 'STRING' },
  answers: { source: 'STRING', target: 'STRING', stance: 'STRING' },
} as const satisfies Record<string, Record<string, ColumnType>>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

export type Cell = string | number | string[] | undefined;
type RowOf<Table extends TableName> = Partial<Record<keyof (typeof TABLES)[Table], Cell>>;

/** `key` decides the row's partition. */
export type Placed = { [Table in TableName]: { table: Table; key: string; row: RowOf<Table> } }[TableName];

const PRESENCES = Object.fromEntries(Object.entries(Presence).map(([name, level]) => [level, name]));

export function placeFact(fact: Fact): Placed | undefined {
  switch (fact.type) {
    case 'user':
      return { table: 'users', key: fact.key, row: userRow(fact) };
    case 'post':
      return { table: 'posts', key: fact.key, row: postRow(fact) };
    case 'follow':
      return { table: 'follows', key: fact.follower, row: fact };
    case 'like':
      return { table: 'likes', key: fact.post, row: { liker: fact.user, post: fact.post } };
    case 'answer':
      return {
        table: 'answers',
        key: fact.from,
        row: { source: fact.from, target: fact.to, stance: fact.stance },
      };
    default:
      return undefined;
  }
}

function userRow(user: UserFact): RowOf<'users'> {
  const { key, name, followers, following, posts } = user;
  const handle = user.handle ?? (isHandleKey(key) ? idOf(key).slice(1) : undefined);
  const formerHandles = user.handles?.slice(1).map((span) => span.handle);
  return {
    key,
    handle,
    name,
    followers,
    following,
    posts,
    former_handles: formerHandles,
    seen_at: user.seenMs,
  };
}

function postRow(post: PostFact): RowOf<'posts'> {
  return {
    key: post.key,
    presence: PRESENCES[post.presence],
    author: post.author,
    created_at: post.timeMs,
    text: post.text,
    lang: post.lang,
    likes: post.likes,
    reposts: post.reposts,
    hashtags: post.hashtags.map(hashtagKey),
    spellings: post.hashtags,
    urls: post.urls,
    mentions: post.mentions,
    reply_to: post.replyTo,
    repost_of: post.repostOf,
    quote_of: post.quoteOf,
    stance: post.stance,
    weight: post.weight,
    properties: post.properties,
    edited_at: post.editedMs,
    thread: post.thread,
    via: post.via,
    forum: post.forum,
    former_keys: post.formerKeys,
    labels: post.labels,
    searchable: post.text && searchableText(post.text),
  };
}
