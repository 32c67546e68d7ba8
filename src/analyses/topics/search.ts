import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { hashtagsLike } from '../lookup.ts';
import { namesWithin } from '../overview/names-within.ts';
import { describeHashtag } from '../rows.ts';
import { noHashtagsWarning } from './common.ts';
import { type HashtagsOptions, type HashtagsReport, hashtagsOptions } from './schemas.ts';
import { usageOf } from './usage.ts';

/** Hashtags by prefix, then by near spelling. An empty query gives the most used. */
export function searchHashtags(corpus: Corpus, input: HashtagsOptions = {}): HashtagsReport {
  const options = parseOptions(hashtagsOptions, input);
  const { query } = options;
  const { posts, authors } = usageOf(corpus, options);
  const find = (count: number) => hashtagsLike(corpus, query, count);
  const results = namesWithin(options, find, (tag) => degreeOf(posts, tag)).map((tag) => ({
    ...describeHashtag(corpus, tag),
    posts: degreeOf(posts, tag),
    authors: degreeOf(authors.byTag, tag),
  }));
  return { results, options, warnings: results.length > 0 ? [] : [noHashtagsWarning(query)] };
}
