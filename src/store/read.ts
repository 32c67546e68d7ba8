// The stored graph as facts again. A node without a `key` is not swaygraph's, and is passed over.
import type { Fact, LinkFact, PostFact, UserFact } from '../model/facts.ts';
import { markFact } from '../model/marks.ts';
import { distinct, keyOfLink } from '../model/merge.ts';
import type { MarkDetail } from '../model/records.ts';
import { list, type Row, stance, text, toPost, toUser } from './rows.ts';
import { cypherFile, withOneParameter } from './statements.ts';
import type { Store, Transaction } from './store.ts';
import { cellsOf } from './values.ts';

export const KEYED = 'IS :: STRING NOT NULL';

/** The labels and the type of each kind of link. */
export const LINKS = {
  follow: ['User', 'FOLLOWS', 'User'],
  like: ['User', 'LIKES', 'Tweet'],
  answer: ['Tweet', 'ANSWERS', 'Tweet'],
} as const;
export type LinkType = keyof typeof LINKS;
export const LINK_TYPES = Object.keys(LINKS) as LinkType[];

/** A clause that binds `a`, `link` and `b`, and that further conditions can follow. */
export function matchLinks(type: LinkType): string {
  const [from, name, to] = LINKS[type];
  return `MATCH (a:${from})-[link:${name}]->(b:${to}) WHERE a.key ${KEYED} AND b.key ${KEYED}`;
}

/**
 * The condition that a node at the far end of an edge is swaygraph's. With its label in the pattern, a plan that was made
 * while the graph was small would scan that label for every key.
 */
export function isOurs(node: string, label: string): string {
  return `'${label}' IN labels(${node}) AND ${node}.key ${KEYED}`;
}

/** `matchLinks`, for those that have the node of `key` at one end. */
export function matchLinksAt(type: LinkType, end: 'a' | 'b'): string {
  const [from, name, to] = LINKS[type];
  return end === 'a'
    ? `MATCH (a:${from} {key: key})-[link:${name}]->(b) WHERE ${isOurs('b', to)}`
    : `MATCH (a)-[link:${name}]->(b:${to} {key: key}) WHERE ${isOurs('a', from)}`;
}

/** `detail` is the key of a follow or a like, or the stance of an answer. */
export function toLink(type: LinkType, from: string, to: string, detail: unknown): LinkFact {
  if (type === 'follow') return { type, follower: from, followee: to, key: text(detail) };
  if (type === 'like') return { type, user: from, post: to, key: text(detail) };
  return { type, from, to, stance: stance(detail) ?? 'none' };
}

export function linkDetail(type: LinkType): string {
  return type === 'answer' ? 'link.stance' : 'link.key';
}

/** Streams the whole graph, in bounded memory. With `everyKey`, a link comes once for each key that it was given. */
export async function* storedFacts(store: Store, { everyKey = false } = {}): AsyncGenerator<Fact[]> {
  const users = `MATCH (user:User) WHERE user.key ${KEYED}\n${cypherFile('store/user-row')}`;
  for await (const rows of store.rows(users)) yield rows.map(toUser);
  const posts = `MATCH (post:Tweet) WHERE post.key ${KEYED}\n${cypherFile('store/post-row')}`;
  for await (const rows of store.rows(posts)) yield rows.map(toPost);
  for (const type of LINK_TYPES) {
    const columns = `a.key, b.key, ${linkDetail(type)}${everyKey ? ', link.sightings' : ''}`;
    for await (const rows of store.rows(`${matchLinks(type)} RETURN ${columns}`)) {
      yield rows.flatMap(([from, to, detail, sightings]) => {
        const keys = list<LinkFact>(sightings)?.map((link) => keyOfLink(link) ?? '');
        return (keys ? distinct(keys) : [detail]).map((key) =>
          toLink(type, from as string, to as string, key),
        );
      });
    }
  }
}

/** The users and posts with these keys, each with the links that `TouchedKeys` counts as theirs. */
export async function storedFactsOf(
  store: Store,
  { users, posts }: { users: string[]; posts: string[] },
  take: (fact: Fact) => void,
): Promise<void> {
  const read = async (node: 'user' | 'post', keys: string[], types: LinkType[]) => {
    if (keys.length === 0) return;
    const links = types.map((type) => {
      const [from, name, to] = LINKS[type];
      const [a, b] = type === 'like' ? ['other', node] : [node, 'other'];
      return `[(${a})-[link:${name}]->(${b}) WHERE ${isOurs('other', a === 'other' ? from : to)} | [${a}.key, ${b}.key, ${linkDetail(type)}]]`;
    });
    const match = `UNWIND $keys AS key MATCH (${node}:${node === 'user' ? 'User' : 'Tweet'} {key: key})`;
    const [query, parameters] = withOneParameter(`${match}\n${cypherFile(`store/${node}-row`)}, [${links}]`, {
      keys,
    });
    for await (const rows of store.rows(query, undefined, parameters)) {
      for (const row of rows) {
        take(node === 'user' ? toUser(row) : toPost(row));
        for (const [at, found] of (row.at(-1) as [string, string, unknown][][]).entries())
          for (const link of found) take(toLink(types[at], ...link));
      }
    }
  };
  await Promise.all([read('post', posts, ['like', 'answer']), read('user', users, ['follow'])]);
}

export async function* storedMarks(store: Store): AsyncGenerator<Fact[]> {
  const marks = `MATCH (mark:Deleted) WHERE mark.digest ${KEYED} RETURN mark.digest, mark.detail`;
  for await (const rows of store.rows(marks))
    yield rows.map(([digest, detail]) => markFact(digest as string, markDetail(detail)));
}

export function markDetail(stored: unknown): MarkDetail {
  return list<MarkDetail[number]>(stored) ?? [];
}

export async function readUsers(graph: Transaction, keys: Iterable<string>): Promise<Map<string, UserFact>> {
  const rows = await rowsFor(graph, keys, `MATCH (user:User {key: key})\n${cypherFile('store/user-row')}`);
  return new Map(rows.map(toUser).map((user) => [user.key, user]));
}

export async function readPosts(graph: Transaction, keys: Iterable<string>): Promise<Map<string, PostFact>> {
  const rows = await rowsFor(graph, keys, `MATCH (post:Tweet {key: key})\n${cypherFile('store/post-row')}`);
  return new Map(rows.map(toPost).map((post) => [post.key, post]));
}

/** Runs `cypher` with each item as `key`, and not at all without any. */
export async function rowsFor(graph: Transaction, items: Iterable<unknown>, cypher: string): Promise<Row[]> {
  const keys = [...items];
  if (keys.length === 0) return [];
  const { records } = await graph.run(`UNWIND $keys AS key\n${cypher}`, { keys });
  return records.map(cellsOf);
}

/** The first column of the same. */
export async function keysFor(
  graph: Transaction,
  items: Iterable<unknown>,
  cypher: string,
): Promise<string[]> {
  return (await rowsFor(graph, items, cypher)).map(([key]) => key as string);
}
