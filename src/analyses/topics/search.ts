import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { quote } from '../../model/errors.ts';
import { parseOptions } from '../../model/options.ts';
import { analysisHint } from '../../model/wording.ts';
import { hashtagsLike } from '../lookup.ts';
import { namesWithin } from '../overview/names-within.ts';
import { describeHashtag } from '../rows.ts';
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
  const why =
    query === ''
      ? `No post has a hashtag. For the most used words, try ${analysisHint('trends', { of: 'terms' })}.`
      : `No hashtag is spelt like ${quote(query)}. To search the words, try ${analysisHint('posts', { match: query })}.`;
  return { results, options, warnings: results.length > 0 ? [] : [why] };
}
