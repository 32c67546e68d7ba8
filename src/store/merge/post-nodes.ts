// Between a post's node and its sightings.
import { type PostFact, Presence } from '../../model/facts.ts';
import { compareKeys } from '../../model/keys.ts';
import { compareTimes, mergePosts } from '../../model/merge.ts';
import type { SettledPost } from '../../model/settle.ts';
import type { PostNode } from '../node-fields.ts';
import { rowsFor } from '../read.ts';
import { importIds, list, text, toPost } from '../rows.ts';
import { cypherFile } from '../statements.ts';
import type { Transaction } from '../store.ts';

/** `match` binds `post` for each `key`. */
export async function readPostNodes(graph: Transaction, keys: string[], match: string): Promise<PostNode[]> {
  const rows = await rowsFor(
    graph,
    keys,
    `${match}\n${cypherFile('store/post-row')}, post.imports, post.named, post.sightings`,
  );
  return rows.map((row) => {
    const [imports, named, sightings] = row.slice(-3);
    const post = Object.assign(toPost(row), { imports: importIds(imports) });
    return { post, named: Array.isArray(named) ? named : undefined, sightings: text(sightings) };
  });
}

export function placeholder(key: string): PostFact {
  return { type: 'post', key, presence: Presence.placeholder, hashtags: [], urls: [], mentions: [] };
}

export function sightingsOf({ post, named, sightings }: PostNode): PostFact[] {
  if (post.presence === Presence.placeholder) return [];
  const given = list<PostFact>(sightings);
  if (!given) {
    const [author = '', ...mentions] = named ?? [];
    return [named ? { ...post, author: author || undefined, mentions } : post];
  }
  // An analyst's corrections are on the node: a stance, or an edit later than every sighting.
  const { editedMs, text, hashtags, urls, mentions } = post;
  const isEdited = given.every((seen) => compareTimes(seen.editedMs, editedMs) < 0);
  return given.map((seen) => ({
    ...seen,
    ...(isEdited && { editedMs, text, hashtags, urls, mentions }),
    stance: seen.replyTo ? (post.stance ?? seen.stance) : undefined,
  }));
}

/** `isShared` when the id is also another post's. */
export function nodeOf({ post, sightings }: SettledPost, isShared: boolean): PostNode {
  const [only] = sightings;
  if (isShared || sightings.length > 1 || only.key !== post.key) {
    const sorted = sightings.map(inOrder).sort((a, b) => compareKeys(a.author ?? '', b.author ?? ''));
    return { post, sightings: JSON.stringify(sorted) };
  }
  const isAsGiven =
    only.author === post.author &&
    only.mentions.length === post.mentions.length &&
    only.mentions.every((user, at) => user === post.mentions[at]);
  return isAsGiven ? { post } : { post, named: [only.author ?? '', ...[...only.mentions].sort()] };
}

/** The same text for the same sighting, however it came about. */
function inOrder(seen: PostFact): PostFact {
  const post = mergePosts(seen, seen);
  for (const values of [post.hashtags, post.urls, post.mentions, post.formerKeys]) values?.sort();
  return post;
}
