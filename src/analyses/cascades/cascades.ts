import { degreeOf } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { repostsOf } from '../../corpus/indexes.ts';
import { parseOptions } from '../../model/options.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { termsOf } from '../../model/query/tree.ts';
import { analysisHint } from '../../model/wording.ts';
import { visiblePosts } from '../filter.ts';
import { TopK } from '../ranking.ts';
import { describePost } from '../rows.ts';
import { type CascadesOptions, type CascadesReport, cascadesOptions } from './schemas.ts';
import { measure, NO_PARENTS } from './shape.ts';
import { treeOf } from './tree.ts';

/** The posts that spread furthest, with the shape of each. */
export function cascades(corpus: Corpus, input: CascadesOptions = {}): CascadesReport {
  const options = parseOptions(cascadesOptions, input);
  const visible = visiblePosts(corpus, options);
  const shapeOf = (root: number) => measure(corpus, treeOf(corpus, root, visible)).shape;
  const mostOf = (root: number) => degreeOf(repostsOf(corpus), root) + 1;
  const top = new TopK(options.limit);
  for (const root of indexesWhere(corpus.posts.count, (post) => mostOf(post) >= options.minSize)) {
    // No measure of a tree exceeds its size.
    if (mostOf(root) < top.floor) continue;
    const shape = shapeOf(root);
    if (shape.size >= options.minSize) top.offer(root, shape[options.by] ?? 0);
  }
  const results = top.best().map(({ index: root }) => ({ ...describePost(corpus, root), ...shapeOf(root) }));
  const unknown = results.filter(({ virality }) => virality === null).length;
  const { match } = options;
  const warnings = [
    match !== undefined &&
      termsOf(parseQuery(match)).some(({ kind }) => kind === 'from') &&
      `Here from: chooses the reposts that count, by who made them. For the cascade of an account’s own post, take its id from ${analysisHint('posts', { match })}.`,
    results.length === 0 &&
      `No post among these was shared by ${options.minSize} accounts or more. A cascade needs the reposts themselves, not their count.`,
    unknown > 0 && `No virality is given for ${unknown} of these: ${NO_PARENTS}`,
  ].filter((warning) => warning !== false);
  return { results, options, warnings };
}
