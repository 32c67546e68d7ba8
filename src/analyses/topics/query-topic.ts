import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { type Filter, filterOf, visibleOriginals, visiblePosts } from '../filter.ts';
import { findHashtag, hashtagsLike, notFound, SUGGESTIONS } from '../lookup.ts';
import { noMatch, queryWarnings, wordsLike } from '../query/no-match.ts';
import { checkQueryTopic, filteredOutWarning } from './common.ts';
import type { Topic, TopicSettings } from './topic.ts';
import { originalsMask, usageWithPosts } from './usage.ts';

const cachedUsage = derivedWith(4, (corpus, { query, filter }: { query: string; filter: Filter }) => {
  const visible = visiblePosts(corpus, filter);
  const originals = originalsMask(corpus, visible);
  const matches = visiblePosts(corpus, { match: query });
  const targets = indexesWhere(matches.length, (post) => (matches[post] & originals[post]) === 1).slice();
  return usageWithPosts(
    { corpus, visible, originals },
    { offsets: Int32Array.of(0, targets.length), targets },
  );
});

/** The originals that match stand in for one hashtag, numbered 0, of weight 1. */
export function queryTopic(corpus: Corpus, settings: TopicSettings): Topic {
  const query = settings.tag;
  if (/^\s*[#＃][^\s"()]*\s*$/.test(query) && parseQuery(query).kind === 'hashtag')
    findHashtag(corpus, query);
  const usage = cachedUsage(corpus, { query, filter: filterOf(settings) });
  const isEmpty = usage.posts.targets.length === 0;
  if (isEmpty && visibleOriginals(corpus, { match: query }).length === 0) throw nothingFound(corpus, query);
  checkQueryTopic(settings);
  const warnings = isEmpty ? [filteredOutWarning(query)] : queryWarnings(query);
  return { usage, tags: [0], weights: [1], query, warnings };
}

/** A single word may have been meant as a hashtag. */
function nothingFound(corpus: Corpus, query: string): SwaygraphError {
  if (!/^[\p{L}\p{M}\p{N}_]+$/u.test(query) || corpus.hashtags.count === 0) {
    return new SwaygraphError('not-found', noMatch(corpus, query));
  }
  const tags = hashtagsLike(corpus, query, SUGGESTIONS).map(
    (tag) => `#${stringAt(corpus.hashtags.keys, tag)}`,
  );
  const words = wordsLike(corpus, query.toLowerCase()).filter((word) => !tags.includes(`#${word}`));
  const { message } = notFound('hashtag', query, tags, corpus.hashtags.count);
  const near = words.length > 0 ? ` Near words are ${words.join(', ')}.` : '';
  return new SwaygraphError('not-found', `${message} No post has the word ${quote(query)} either.${near}`);
}
