import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { repostsOf } from '../../corpus/indexes.ts';
import { visiblePosts } from '../filter.ts';
import type { Shape } from './schemas.ts';
import { measure } from './shape.ts';
import { type Tree, treeOf } from './tree.ts';

/** The tree of every post that another account shared. */
export function* allTrees(corpus: Corpus): Generator<Tree & { shape: Shape }> {
  const visible = visiblePosts(corpus, {});
  for (let root = 0; root < corpus.posts.count; root++) {
    if (degreeOf(repostsOf(corpus), root) === 0) continue;
    const tree = treeOf(corpus, root, visible);
    if (tree.posts.length > 1) yield { ...tree, shape: measure(corpus, tree).shape };
  }
}
