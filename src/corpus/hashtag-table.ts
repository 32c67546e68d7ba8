import { hashtagKey } from '../model/hashtags.ts';
import { type Adjacency, EdgeList, rowOf } from './adjacency.ts';
import { indexesWhere } from './arrays.ts';
import type { Corpus } from './corpus.ts';
import { Interner } from './interner.ts';
import { type ListColumn, sortedInUse } from './name-columns.ts';
import { renumberEdges, renumbering } from './renumber.ts';
import type { Strings } from './strings.ts';

export interface Spellings {
  names: Strings;
  byPost: Adjacency;
}

/** The hashtags of a corpus, from the spellings that each row used. */
export function buildHashtags(
  { names: spellings, edges: given }: ListColumn,
  postCount: number,
  postIndexOf: Int32Array,
): { hashtags: Corpus['hashtags']; byPost: Adjacency; spellings: Spellings } {
  const spellingOrder = sortedInUse(spellings, given.targets.view());
  const spellingsByPost = renumberEdges(
    given,
    postCount,
    postIndexOf,
    renumbering(spellingOrder, spellings.count),
  );
  const keys = new Interner();
  const keyOf = spellingOrder.map((spelling) => keys.intern(hashtagKey(spellings.at(spelling))));

  // A post counts for one spelling of each hashtag: the first in order, as `distinctHashtags` chooses.
  const uses = new Int32Array(spellingOrder.length);
  const lastPost = new Int32Array(keys.count).fill(-1);
  const edges = new EdgeList();
  for (let post = 0; post < postCount; post++) {
    for (const spelling of rowOf(spellingsByPost, post)) {
      if (lastPost[keyOf[spelling]] === post) continue;
      lastPost[keyOf[spelling]] = post;
      uses[spelling]++;
      edges.add(post, keyOf[spelling]);
    }
  }
  const label = new Int32Array(keys.count).fill(-1);
  keyOf.forEach((key, spelling) => {
    if (uses[spelling] > (label[key] < 0 ? 0 : uses[label[key]])) label[key] = spelling;
  });

  const order = keys.sort(indexesWhere(keys.count, (key) => label[key] >= 0));
  const labels = spellings.take(order.map((key) => spellingOrder[label[key]]));
  const samePosts = indexesWhere(postCount, () => true);
  return {
    hashtags: { count: order.length, keys: keys.take(order), labels },
    byPost: renumberEdges(edges, postCount, samePosts, renumbering(order, keys.count)),
    spellings: { names: spellings.take(spellingOrder), byPost: spellingsByPost },
  };
}
