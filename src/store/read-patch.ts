// Reads again what swaygraph's own writes touched. A write that commits meanwhile may show in part, as it may in a
// full load, and the next patch, which holds its keys, puts that right.
import { indexesWhere } from '../corpus/arrays.ts';
import { CorpusBuilder } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { eachHandleKey } from '../corpus/handle-keys.ts';
import { type Patch, patchCorpus } from '../corpus/patch/index.ts';
import { eachReferrer } from '../corpus/patch/referrers.ts';
import { countOf, maskOf, rowsOf } from '../corpus/patch/splice.ts';
import { findString, type Strings, stringAt } from '../corpus/strings.ts';
import { Presence } from '../model/facts.ts';
import { isHandleKey } from '../model/keys.ts';
import { distinct } from '../model/merge.ts';
import { storedFactsOf } from './read.ts';
import type { Store } from './store.ts';
import { keyChecksum, type TouchedKeys } from './touched.ts';

export interface Patched {
  corpus: Corpus;
  /** Whether a post was deleted or reworded. */
  losesText: boolean;
}

/** Undefined where a full load would join nodes that an analyst has made alike, which no patch can do. */
export async function catchUp(
  store: Store,
  earlier: Corpus,
  touched: Required<TouchedKeys>,
): Promise<Patched | undefined> {
  const users = distinct([...touched.users, ...keysWithChecksums(earlier.users.keys, touched.gone)]);
  const posts = distinct([...touched.posts, ...keysWithChecksums(earlier.posts.keys, touched.gone)]);
  const builder = new CorpusBuilder();
  const found = { users: [] as string[], posts: 0, placeholders: [] as string[] };
  await storedFactsOf(store, { users, posts }, (fact) => {
    builder.add(fact);
    if (fact.type === 'user') found.users.push(fact.key);
    else if (fact.type === 'post' && fact.presence === Presence.placeholder)
      found.placeholders.push(fact.key);
    else if (fact.type === 'post') found.posts++;
  });
  // A builder keeps a placeholder only for a referrer that it has seen, so these go in as posts.
  const referred = referredByOthers(earlier, found.placeholders, posts);
  for (const key of referred)
    builder.add({ type: 'post', key, presence: Presence.context, hashtags: [], urls: [], mentions: [] });
  const patch = { users, posts, corpus: builder.build() };
  for (const post of rowsOf(patch.corpus.posts.keys, referred))
    patch.corpus.posts.presence[post] = Presence.placeholder;

  const hasAllUsers = rowsOf(patch.corpus.users.keys, found.users).length === found.users.length;
  if (!hasAllUsers || countHeld(patch.corpus) < found.posts) return undefined;
  const corpus = patchCorpus(earlier, patch);
  return hasDoubles(earlier, patch, corpus) ? undefined : { corpus, losesText: losesText(earlier, patch) };
}

/** The posts that are not placeholders. */
export function countHeld({ posts: { presence } }: Corpus): number {
  return presence.reduce((sum, known) => sum + Math.sign(known), 0);
}

function keysWithChecksums(keys: Strings, checksums: number[]): string[] {
  const { bytes, offsets } = keys;
  const wanted = new Set(checksums);
  const rows = indexesWhere(wanted.size === 0 ? 0 : countOf(keys), (row) =>
    wanted.has(keyChecksum(bytes, offsets[row], offsets[row + 1])),
  );
  return Array.from(rows, (row) => stringAt(keys, row));
}

/** Those of `keys` to which a post refers that is not among the `replaced`. */
function referredByOthers(corpus: Corpus, keys: string[], replaced: string[]): string[] {
  const targets = rowsOf(corpus.posts.keys, keys);
  if (targets.length === 0) return [];
  const isReplaced = maskOf(corpus.posts.keys, replaced);
  const referred = new Set<number>();
  eachReferrer(corpus, 'posts', targets, (target, _, post) => isReplaced[post] || referred.add(target));
  return Array.from(referred, (post) => stringAt(corpus.posts.keys, post));
}

/** A user under a handle that someone with an id has had, or a post under another's former key. */
function hasDoubles(earlier: Corpus, patch: Patch, { users, posts, formerKeys }: Corpus): boolean {
  const keysOf = (keys: Strings) => Array.from({ length: countOf(keys) }, (_, row) => stringAt(keys, row));
  const named = keysOf(patch.corpus.users.keys).filter(isHandleKey);
  const hasNewHandles = rowsOf(earlier.users.keys, named).length < named.length;
  const handles = Array.from(
    eachHandleKey(hasNewHandles ? users : patch.corpus.users),
    ([handleKey]) => handleKey,
  );
  return rowsOf(users.keys, handles).length > 0 || rowsOf(posts.keys, formerKeys.keys).length > 0;
}

function losesText({ posts }: Corpus, patch: Patch): boolean {
  const later = patch.corpus.posts;
  return rowsOf(posts.keys, patch.posts).some((post) => {
    const text = stringAt(posts.texts, post);
    const place = findString(later.keys, stringAt(posts.keys, post));
    return text !== '' && (place < 0 || stringAt(later.texts, place) !== text);
  });
}
