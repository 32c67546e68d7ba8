// Posts as live trends hold them: read whole at first, and afterwards taken from each write.
import { type PostFact, Presence } from '../model/facts.ts';
import { hashtagKey } from '../model/hashtags.ts';
import type { GraphChange } from './changes.ts';
import { cypherFile } from './statements.ts';
import type { Store, Transaction } from './store.ts';

/** A post or a repost that counts. A repost has its original's hashtags and, failing its own, language. */
export interface PostUse {
  key: string;
  account?: string;
  /** NaN when unknown. */
  timeMs: number;
  lang?: string;
  hashtags: string[];
}

const TAGGED = `MATCH (tagged:Tweet) WHERE EXISTS { (tagged)-[:TAGS]->() }
MATCH (tagged)<-[:RETWEETS*0..1]-(post:Tweet)`;

const NEWEST = `MATCH (post:Tweet)
WHERE post.createdAt IS :: ZONED DATETIME NOT NULL AND post.placeholder IS NULL AND post.context IS NULL
WITH post ORDER BY post.createdAt DESC`;

const AFFECTED = `UNWIND $posts AS key MATCH (:Tweet {key: key})<-[:RETWEETS*0..1]-(post) WITH DISTINCT post`;

/** Every post with a hashtag, and the `newest` so many of all posts. */
export async function* storedUses(store: Store, newest: number): AsyncGenerator<PostUse[]> {
  for (const posts of [`${NEWEST} LIMIT ${newest}`, TAGGED]) {
    for await (const rows of store.rows(`${posts}\n${cypherFile('store/use-row')}`)) yield rows.map(toUse);
  }
}

/** The uses that a write added, altered, or deleted and left. Only a change to a post that was there before needs a query. */
export async function usesAfter(graph: Transaction, change: GraphChange): Promise<PostUse[]> {
  const { created, changed, before, deletedPosts } = change;
  const written = new Map([...created, ...changed].map((post) => [post.key, post]));
  const uses = created
    .filter(({ presence }) => presence === Presence.full)
    .map((post) =>
      useOf(post, post.repostOf ? (written.get(post.repostOf) ?? before.get(post.repostOf)) : post),
    );

  const posts = changed
    .filter((post) => essence(post) !== essence(before.get(post.key) ?? post))
    .map(({ key }) => key)
    .concat(deletedPosts);
  if (posts.length === 0) return uses;
  const { records } = await graph.run(`${AFFECTED}\n${cypherFile('store/use-row')}`, { posts });
  return [...uses, ...records.map((record) => toUse(record.map((value) => value)))];
}

function useOf(post: PostFact, original: PostFact | undefined): PostUse {
  return {
    key: post.key,
    account: post.author,
    timeMs: post.timeMs ?? Number.NaN,
    lang: post.lang ?? original?.lang,
    hashtags: original?.hashtags.map(hashtagKey) ?? [],
  };
}

/** All that trends take from a post. Its likes change with every repost, and must not cause a query. */
function essence({ presence, author, timeMs, lang, repostOf, hashtags }: PostFact): string {
  return JSON.stringify([presence, author, timeMs, lang, repostOf, hashtags.map(hashtagKey).sort()]);
}

function toUse(row: unknown[]): PostUse {
  const [key, account, timeMs, lang, hashtags] = row.map((value) => value ?? undefined);
  return { key, account, timeMs: timeMs ?? Number.NaN, lang, hashtags } as PostUse;
}
