// The stored graph as facts again. A node without a `key` is an analyst's own, and is passed over.
import { type Fact, type PostFact, Presence, type UserFact } from '../model/facts.ts';
import { hashtagKey } from '../model/hashtags.ts';
import { STANCES, type Stance } from '../model/records.ts';
import { cypherFile } from './statements.ts';
import type { Store, Transaction } from './store.ts';

type Row = unknown[];
type Edge = [type: string, other: unknown, detail?: unknown];

const KEYED = 'IS :: STRING NOT NULL';

function edges(from: string, type: string, to: string, detail: string): string {
  const pattern = `(a:${from})-[edge:${type}]->(b:${to})`;
  return `MATCH ${pattern} WHERE a.key ${KEYED} AND b.key ${KEYED} RETURN a.key, b.key, edge.${detail}`;
}

/** Streams the whole graph, in bounded memory. */
export async function* storedFacts(store: Store): AsyncGenerator<Fact[]> {
  const parts: [cypher: string, toFact: (row: Row) => Fact][] = [
    [`MATCH (user:User) WHERE user.key ${KEYED}\n${cypherFile('store/user-row')}`, toUser],
    [`MATCH (post:Tweet) WHERE post.key ${KEYED}\n${cypherFile('store/post-row')}`, toPost],
    [
      edges('User', 'FOLLOWS', 'User', 'key'),
      ([a, b, key]) => ({ type: 'follow', follower: a as string, followee: b as string, key: text(key) }),
    ],
    [
      edges('User', 'LIKES', 'Tweet', 'key'),
      ([a, b, key]) => ({ type: 'like', user: a as string, post: b as string, key: text(key) }),
    ],
    [
      edges('Tweet', 'ANSWERS', 'Tweet', 'stance'),
      ([a, b, given]) => ({
        type: 'answer',
        from: a as string,
        to: b as string,
        stance: stance(given) ?? 'none',
      }),
    ],
  ];
  for (const [cypher, toFact] of parts) for await (const rows of store.rows(cypher)) yield rows.map(toFact);
}

export function readUsers(graph: Transaction, keys: Iterable<string>): Promise<Map<string, UserFact>> {
  return readByKey(graph, `MATCH (user:User {key: key})\n${cypherFile('store/user-row')}`, keys, toUser);
}

export function readPosts(graph: Transaction, keys: Iterable<string>): Promise<Map<string, PostFact>> {
  return readByKey(graph, `MATCH (post:Tweet {key: key})\n${cypherFile('store/post-row')}`, keys, toPost);
}

async function readByKey<T>(
  graph: Transaction,
  cypher: string,
  wanted: Iterable<string>,
  toFact: (row: Row) => T,
) {
  const keys = [...wanted];
  if (keys.length === 0) return new Map<string, T>();
  const { records } = await graph.run(`UNWIND $keys AS key ${cypher}`, { keys });
  return new Map<string, T>(records.map((record) => [record.get(0), toFact(record.map((value) => value))]));
}

function toUser([key, handle, name, followers, following, posts]: Row): UserFact {
  return {
    type: 'user',
    key: key as string,
    handle: text(handle),
    name: text(name),
    followers: count(followers),
    following: count(following),
    posts: count(posts),
  };
}

function toPost(row: Row): PostFact {
  const [key, placeholder, context, author, timeMs, body, lang, likes, reposts, weight, properties, links] =
    row;
  const post: PostFact = {
    type: 'post',
    key: key as string,
    presence: placeholder ? Presence.placeholder : context ? Presence.context : Presence.full,
    author: text(author),
    timeMs: number(timeMs),
    text: text(body),
    lang: text(lang),
    likes: count(likes),
    reposts: count(reposts),
    hashtags: [],
    urls: [],
    mentions: [],
    replyTo: undefined,
    repostOf: undefined,
    quoteOf: undefined,
    stance: undefined,
    weight: number(weight),
    properties: text(properties),
  };
  for (const edge of links as Edge[]) addEdge(post, edge);
  return post;
}

function addEdge(post: PostFact, [type, other, detail]: Edge): void {
  if (typeof other !== 'string') return;
  if (type === 'RETWEETS') post.repostOf = other;
  else if (type === 'QUOTES') post.quoteOf = other;
  else if (type === 'MENTIONS') post.mentions.push(other);
  else if (type === 'CONTAINS') post.urls.push(other);
  else if (type === 'TAGS') {
    // A spelling is stale once an analyst has renamed the hashtag.
    post.hashtags.push(typeof detail === 'string' && hashtagKey(detail) === other ? detail : other);
  } else {
    post.replyTo = other;
    post.stance = stance(detail);
  }
}

function text(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function number(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}

function count(value: unknown): number | undefined {
  return Number.isFinite(value) ? Math.max(0, value as number) : undefined;
}

function stance(value: unknown): Stance | undefined {
  return STANCES.find((known) => known === value);
}
