import { hashtagKey } from '../model/hashtags.ts';
import { type Adjacency, groupBy } from './adjacency.ts';
import { indexesWhere, sharedArray } from './arrays.ts';
import type { Hashtags } from './corpus.ts';
import { Interner } from './interner.ts';
import { type ListColumn, sortedInUse } from './name-columns.ts';
import { renumber, renumberEdges, renumbering } from './renumber.ts';

/** The hashtags of a corpus, from the spellings that each row used. */
export function buildHashtags(
  { names, edges: given }: ListColumn,
  postCount: number,
  postIndexOf: Int32Array,
): { hashtags: Hashtags; byPost: Adjacency; spellings: Int32Array } {
  const nameOrder = sortedInUse(names, given.targets.view());
  const keys = new Interner();
  const tagOf = nameOrder.map((name) => keys.intern(hashtagKey(names.at(name))));
  const order = keys.sort(indexesWhere(keys.count, () => true));
  renumber(tagOf, renumbering(order, keys.count));

  // Numbered by hashtag and then by spelling, a post's uses sort into runs of one hashtag.
  const byTag = groupBy(tagOf, order.length).targets;
  const ranks = renumbering(renumber(byTag.slice(), nameOrder), names.count);
  const { byPost, spellings } = firstSpellings(
    renumberEdges(given, postCount, postIndexOf, ranks),
    byTag,
    tagOf,
  );
  const isUsed = new Uint8Array(nameOrder.length);
  for (let edge = 0; edge < spellings.length; edge++) isUsed[spellings[edge]] = 1;
  const used = indexesWhere(isUsed.length, (spelling) => isUsed[spelling] === 1);
  renumber(spellings, renumbering(used, isUsed.length));
  const usedNames = used.map((spelling) => nameOrder[spelling]);
  const labels = mostUsedSpellings(byPost.targets, spellings, order.length, used.length);
  const hashtags = {
    count: order.length,
    keys: keys.take(order),
    labels: names.take(renumber(labels, usedNames)),
    spellings: names.take(usedNames),
  };
  return { hashtags, byPost, spellings };
}

/** A post counts for one spelling of each hashtag: the first in order, as `distinctHashtags` chooses. */
function firstSpellings({ offsets, targets }: Adjacency, spellingOf: Int32Array, tagOf: Int32Array) {
  const spellings = sharedArray(Int32Array, targets.length);
  let kept = 0;
  for (let post = 1, edge = 0; post < offsets.length; post++) {
    for (let previous = -1; edge < offsets[post]; edge++) {
      const spelling = spellingOf[targets[edge]];
      if (tagOf[spelling] === previous) continue;
      targets[kept] = previous = tagOf[spelling];
      spellings[kept++] = spelling;
    }
    offsets[post] = kept;
  }
  return { byPost: { offsets, targets: targets.subarray(0, kept) }, spellings: spellings.subarray(0, kept) };
}

/** For each hashtag, given the hashtag and the spelling of every use. A tie goes to the first in order. */
export function mostUsedSpellings(
  tags: Int32Array,
  spellings: Int32Array,
  tagCount: number,
  spellingCount: number,
): Int32Array {
  const uses = new Int32Array(spellingCount);
  const tagOf = new Int32Array(spellingCount);
  for (let use = 0; use < tags.length; use++) {
    uses[spellings[use]]++;
    tagOf[spellings[use]] = tags[use];
  }
  const best = new Int32Array(tagCount).fill(-1);
  for (let spelling = 0; spelling < spellingCount; spelling++) {
    const known = best[tagOf[spelling]];
    if (known < 0 || uses[spelling] > uses[known]) best[tagOf[spelling]] = spelling;
  }
  return best;
}
