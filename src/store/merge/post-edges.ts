import type { PostFact } from '../../model/facts.ts';
import { hashtagKey } from '../../model/hashtags.ts';
import { urlFields } from '../node-fields.ts';
import { keysFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { Transaction } from '../store.ts';

/** How one type of a post's edges is stored. A value stands for the far end and what the edge itself holds. */
interface EdgeKind {
  valuesOf(post: PostFact): string[];
  /** The value as `write-post-edges.cypher` takes it. */
  describe?(value: string): unknown;
  /** The key or name of the far end. */
  otherOf?(value: string): string;
}

const optional = (value: string | undefined) => (value === undefined ? [] : [value]);
const parentOf = (value: string) => value.slice(value.indexOf(' ') + 1);

const KINDS: Record<string, EdgeKind> = {
  POSTS: { valuesOf: (post) => optional(post.author) },
  MENTIONS: { valuesOf: (post) => post.mentions },
  RETWEETS: { valuesOf: (post) => optional(post.repostOf) },
  QUOTES: { valuesOf: (post) => optional(post.quoteOf) },
  IN_THREAD: { valuesOf: (post) => optional(post.thread) },
  VIA: { valuesOf: (post) => optional(post.via) },
  CONTAINS: { valuesOf: (post) => post.urls, describe: urlFields },
  TAGS: {
    valuesOf: (post) => post.hashtags,
    describe(spelling) {
      const name = hashtagKey(spelling);
      return name === spelling ? { name } : { name, spelling };
    },
    otherOf: hashtagKey,
  },
  REPLY_TO: {
    valuesOf: ({ replyTo, stance = '' }) => optional(replyTo && `${stance} ${replyTo}`),
    describe: (value) => ({ key: parentOf(value), stance: value.split(' ', 1)[0] || undefined }),
    otherOf: parentOf,
  },
};

/** Brings the edges of stored posts up to those of their merged facts. Returns the posts whose edges changed, and the element ids of the nodes that lost one. */
export async function writePostEdges(graph: Transaction, posts: PostFact[], stored: Map<string, PostFact>) {
  const stale: { post: string; type: string; other: string }[] = [];
  const altered = new Set<string>();
  const added: Record<string, unknown[]> = {};
  for (const [type, { valuesOf, describe = String, otherOf = String }] of Object.entries(KINDS)) {
    const postsByValue = new Map<string, string[]>();
    for (const post of posts) {
      const before = stored.get(post.key);
      const known = before && new Set(valuesOf(before));
      for (const value of valuesOf(post)) {
        if (known?.delete(value)) continue;
        if (before) altered.add(post.key);
        if (!postsByValue.get(value)?.push(post.key)) postsByValue.set(value, [post.key]);
      }
      for (const value of known ?? []) stale.push({ post: post.key, type, other: otherOf(value) });
    }
    added[type] = Array.from(postsByValue, ([value, keys]) => [describe(value), keys]);
  }
  const [loosened] = await Promise.all([
    keysFor(graph, stale, cypherFile('store/drop-post-edges')),
    Object.values(added).some((groups) => groups.length > 0) &&
      graph.run(cypherFile('store/write-post-edges'), added),
  ]);
  return { altered: [...altered, ...stale.map(({ post }) => post)], loosened };
}
