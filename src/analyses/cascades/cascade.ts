import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { idOf } from '../../model/keys.ts';
import { parseOptions } from '../../model/options.ts';
import { analysisHint, optionHint } from '../../model/wording.ts';
import { visiblePosts } from '../filter.ts';
import { findPost } from '../lookup.ts';
import { describePost } from '../rows.ts';
import { type CascadeOptions, type CascadeReport, cascadeOptions } from './schemas.ts';
import { measure, NO_PARENTS } from './shape.ts';
import { treeOf } from './tree.ts';

/** How one post spread: the post itself, then each account's first share with the share that it came through. */
export function cascade(corpus: Corpus, input: CascadeOptions): CascadeReport {
  const options = parseOptions(cascadeOptions, input);
  const named = findPost(corpus, options.post);
  const root = corpus.posts.repostOf[named] < 0 ? named : corpus.posts.repostOf[named];
  const tree = treeOf(corpus, root, visiblePosts(corpus, options));
  const { shape, depths, sizes } = measure(corpus, tree);
  const results = tree.posts.slice(0, options.limit).map((share, place) => {
    const { id, platform, author, createdAt } = describePost(corpus, share);
    const parent = place === 0 ? null : idOf(stringAt(corpus.posts.keys, tree.posts[tree.parents[place]]));
    const source = tree.sources[place];
    return {
      id,
      platform,
      parent,
      source,
      author,
      createdAt,
      depth: depths[place],
      descendants: sizes[place] - 1,
    };
  });
  const post = describePost(corpus, root);
  const reported = corpus.posts.reposts[root];
  const warnings = [
    shape.size === 1 &&
      `No other account’s repost of it is among these posts. ${analysisHint('cascades')} lists those that have some.`,
    shape.size > 1 && shape.virality === null && `No virality is given: ${NO_PARENTS}`,
    reported >= shape.size && `The post reports ${reported} reposts, and this tree holds ${shape.size - 1}.`,
    results.length < shape.size &&
      `Only the first ${results.length} of ${shape.size} shares are listed; the measures count them all. Raise ${optionHint('limit')} for more.`,
  ].filter((warning) => warning !== false);
  return { results, post, ...shape, options, warnings };
}
