import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { hashtagsLike } from '../lookup.ts';
import { describeHashtag } from '../rows.ts';
import { type HashtagsOptions, type HashtagsReport, hashtagsOptions } from './schemas.ts';
import { usageOf } from './usage.ts';

/** Hashtags by prefix, then by near spelling. An empty query gives the most used. */
export function searchHashtags(corpus: Corpus, input: HashtagsOptions = {}): HashtagsReport {
  const options = parseOptions(hashtagsOptions, input);
  const { posts, authors } = usageOf(corpus, {});
  const results = hashtagsLike(corpus, options.query, options.limit).map((tag) => ({
    ...describeHashtag(corpus, tag),
    posts: degreeOf(posts, tag),
    authors: degreeOf(authors.byTag, tag),
  }));
  return { results, options, warnings: [] };
}
