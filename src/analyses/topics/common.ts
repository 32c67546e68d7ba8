// What every engine says and weighs alike.

import { quote, SwaygraphError } from '../../model/errors.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { quoteQuery } from '../../model/query/shown.ts';
import { type Term, termsOf } from '../../model/query/tree.ts';
import { wordsOf } from '../../model/query/words.ts';
import { analysisHint, optionHint } from '../../model/wording.ts';
import { notFound } from '../lookup.ts';
import type { Similarity } from './presets.ts';

/** Each hashtag of a topic weighs half the one before, and together they weigh 1. */
export function halvingWeights(count: number): number[] {
  const total = 2 - 2 ** (1 - count);
  return Array.from({ length: count }, (_, rank) => 2 ** -rank / total);
}

export function noNeighbourWarning(hashtag: string, posts: number, similarity: Similarity): string {
  if (posts === 0) return `No original post with #${hashtag} passes the filters.`;
  const { minSharedUsers, minSharedUrls } = similarity;
  return `No hashtag shares enough with #${hashtag} (${optionHint('minSharedUsers', minSharedUsers)}, ${optionHint('minSharedUrls', minSharedUrls)}), so it stands alone.`;
}

/** A query's topic has no other hashtags to name or to leave out. */
export function checkQueryTopic(settings: { tag: string; hashtags?: string[]; exclude?: string[] }): void {
  const remedy = settings.hashtags?.length
    ? `Join them to it with OR, in place of ${optionHint('hashtags')}.`
    : settings.exclude?.length &&
      `Leave out a hashtag’s posts with -#tag, in place of ${optionHint('exclude')}.`;
  if (!remedy) return;
  const fact = `${quoteQuery(settings.tag)} is a query, so its topic has no other hashtags.`;
  throw new SwaygraphError('usage', `${fact} ${remedy}`);
}

export function filteredOutWarning(query: string): string {
  return `No original post that matches ${quoteQuery(query)} passes the filters.`;
}

/** `holders` posts have the hashtag's word, and `lacking` of them not the hashtag. */
export function plainUsesWarning(
  analysis: string,
  hashtag: string,
  holders: number,
  lacking: number,
): string {
  const query = `"${hashtag}"`;
  const fact = `${lacking} of the ${holders} posts with the word ${hashtag} lack #${hashtag}.`;
  return `${fact} The query ${query}, in quotes, takes them all: ${analysisHint(analysis, { tag: query })}`;
}

/** Takes each part of a score, and whether it has weight but is zero for everyone. */
export function missingPartsWarnings(isMissing: Record<string, boolean>): string[] {
  const parts = Object.keys(isMissing).filter((part) => isMissing[part]);
  if (parts.length === 0) return [];
  const effect =
    parts.length === Object.keys(isMissing).length
      ? 'so the order says little'
      : `so ${parts.length === 1 ? 'that part of the score is' : 'those parts of the score are'} 0`;
  return [`The data gives no ${parts.join(' or ')} for this topic, ${effect}.`];
}

export function noLinksWarning(minPosts: number): string {
  return minPosts > 1
    ? `No link is in ${minPosts} of the topic’s posts. Try a lower ${optionHint('minPosts')}.`
    : 'No post of the topic has a link. Try a wider one.';
}

export const NO_AUTHORS = 'No post of the topic has a known author.';

/** Such a topic is no query, even when the data lacks the hashtag. */
export function isLoneHashtag(topic: string): boolean {
  return /^\s*[#＃][^\s"()]*\s*$/.test(topic) && parseQuery(topic).kind === 'hashtag';
}

/** Whether a topic that finds nothing may have been meant as a hashtag. */
export function mayBeHashtag(topic: string, hashtagCount: number): boolean {
  return hashtagCount > 0 && /^[\p{L}\p{M}\p{N}_]+$/u.test(topic);
}

/** `near.hashtags` have their `#`. `advice` ends the message for a query that is no single word. */
export function nothingFound(
  query: string,
  hashtagCount: number,
  near: { hashtags: string[]; words: string[] },
  advice = '',
): SwaygraphError {
  if (!mayBeHashtag(query, hashtagCount))
    return new SwaygraphError('not-found', `No post matches ${quoteQuery(query)}.${advice}`);
  const { message } = notFound('hashtag', query, near.hashtags, hashtagCount);
  const words = near.words.filter((word) => !near.hashtags.includes(`#${word}`));
  const hint = words.length > 0 ? ` Near words are ${words.join(', ')}.` : '';
  return new SwaygraphError('not-found', `${message} No post has the word ${quote(query)} either.${hint}`);
}

export function queryTopicFields(query: string) {
  return { topic: [{ hashtag: query, label: query, weight: 1 }], query };
}

/** The term that finds a hashtag's word. Undefined when it is no word. */
export function wordTerm(hashtag: string): Term | undefined {
  return wordsOf(hashtag).join('') === hashtag ? termsOf(parseQuery(`"${hashtag}"`))[0] : undefined;
}

/** Takes the original posts with a hashtag's word, and those with the hashtag. */
export function isMostlyPlain(holders: number, tagged: number): boolean {
  return holders > 2 * tagged;
}

/** `query` is what a search for hashtags was given. */
export function noHashtagsWarning(query: string): string {
  return query === ''
    ? `No post has a hashtag. For the most used words, try ${analysisHint('trends', { of: 'terms' })}.`
    : `No hashtag is spelt like ${quote(query)}. To search the words, try ${analysisHint('posts', { match: query })}.`;
}
