import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { type Filter, filterOf, visibleOriginals, visiblePosts } from '../filter.ts';
import { findHashtag, hashtagsLike, SUGGESTIONS } from '../lookup.ts';
import { noMatch, queryWarnings, wordsLike } from '../query/no-match.ts';
import { checkQueryTopic, filteredOutWarning, isLoneHashtag, mayBeHashtag, nothingFound } from './common.ts';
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
  if (isLoneHashtag(query)) findHashtag(corpus, query);
  const usage = cachedUsage(corpus, { query, filter: filterOf(settings) });
  const isEmpty = usage.posts.targets.length === 0;
  if (isEmpty && visibleOriginals(corpus, { match: query }).length === 0) throw noMatchError(corpus, query);
  checkQueryTopic(settings);
  const warnings = isEmpty ? [filteredOutWarning(query)] : queryWarnings(query);
  return { usage, tags: [0], weights: [1], query, warnings };
}

function noMatchError(corpus: Corpus, query: string): SwaygraphError {
  const { count, keys } = corpus.hashtags;
  if (!mayBeHashtag(query, count)) return new SwaygraphError('not-found', noMatch(corpus, query));
  return nothingFound(query, count, {
    hashtags: hashtagsLike(corpus, query, SUGGESTIONS).map((tag) => `#${stringAt(keys, tag)}`),
    words: wordsLike(corpus, query.toLowerCase()),
  });
}
