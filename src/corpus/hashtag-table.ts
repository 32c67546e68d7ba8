import { hashtagKey } from '../model/hashtags.ts';
import { type Adjacency, EdgeList, rowOf } from './adjacency.ts';
import { indexesWhere } from './arrays.ts';
import type { Corpus } from './corpus.ts';
import { Interner } from './interner.ts';
import { renumberEdges, renumbering } from './renumber.ts';

/** The hashtags of a corpus while it is being built. */
export class HashtagTable {
  private readonly spellings = new Interner();
  private readonly uses = new EdgeList();

  add(post: number, spelling: string): void {
    this.uses.add(post, this.spellings.intern(spelling));
  }

  build(postCount: number, postIndexOf: Int32Array): { hashtags: Corpus['hashtags']; byPost: Adjacency } {
    const spellingOrder = this.spellings.sort(indexesWhere(this.spellings.count, () => true));
    const spellingIndexOf = renumbering(spellingOrder, spellingOrder.length);
    const spellingsByPost = renumberEdges(this.uses, postCount, postIndexOf, spellingIndexOf);
    const keys = new Interner();
    const keyOf = spellingOrder.map((spelling) => keys.intern(hashtagKey(this.spellings.at(spelling))));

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
    const labels = this.spellings.take(order.map((key) => spellingOrder[label[key]]));
    const samePosts = indexesWhere(postCount, () => true);
    return {
      hashtags: { count: order.length, keys: keys.take(order), labels },
      byPost: renumberEdges(edges, postCount, samePosts, renumbering(order, keys.count)),
    };
  }
}
