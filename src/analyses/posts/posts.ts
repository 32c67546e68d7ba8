import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { parseOptions } from '../../model/options.ts';
import { visibleOriginals } from '../filter.ts';
import { queryWarnings, whyNoPosts } from '../query/no-match.ts';
import { topOf } from '../ranking.ts';
import { describeLinkedPost } from './links.ts';
import { type PostsOptions, type PostsReport, postsOptions } from './schemas.ts';

/** The original posts that match, those seen only inside another included. */
export function posts(corpus: Corpus, input: PostsOptions = {}): PostsReport {
  const options = parseOptions(postsOptions, input);
  const found = visibleOriginals(corpus, options);
  const best = topOf(found, options.limit, scorerFor(corpus, options.by));
  return {
    results: best.map(({ index }) => describeLinkedPost(corpus, index)),
    total: found.length,
    options,
    warnings: found.length > 0 ? queryWarnings(options.match) : [whyNoPosts(corpus, options)],
  };
}

/** A post without a time comes last in both orders. */
function scorerFor(corpus: Corpus, by: PostsOptions['by']): (post: number) => number {
  if (by === 'engagement') {
    const { likes, reposts } = engagementOf(corpus);
    return (post) => likes[post] + reposts[post];
  }
  const { timeMs } = corpus.posts;
  const sign = by === 'newest' ? 1 : -1;
  return (post) => (Number.isNaN(timeMs[post]) ? Number.MIN_SAFE_INTEGER : sign * timeMs[post]);
}
