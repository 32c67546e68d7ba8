// What to say when a query finds nothing, or is not searched as it was typed.

import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { quote } from '../../model/errors.ts';
import { parseQuery } from '../../model/query/parse.ts';
import { quoteQuery } from '../../model/query/shown.ts';
import { type Term, termsOf } from '../../model/query/tree.ts';
import { wordsOf } from '../../model/query/words.ts';
import { optionHint } from '../../model/wording.ts';
import { type Filter, filterOf, visibleOriginals, visiblePosts } from '../filter.ts';
import { hashtagsLike, namesLike, SUGGESTIONS, usersLike } from '../lookup.ts';
import type { Report } from '../report.ts';
import type { WordIndex } from './index-builder.ts';
import { postsWithTerm } from './term-posts.ts';
import { wordIndexOf } from './word-index.ts';
import { findWord, postCountsOf } from './word-search.ts';

const OPERATOR_ADVICE: Record<string, string> = {
  or: 'Write OR to take either term.',
  and: 'A space is enough to ask for both terms.',
  not: 'To leave a term out, write -term.',
};

const spellingsOf = derived(({ words, sorted }: WordIndex) =>
  Array.from(sorted, (_, word) => stringAt(words, word)),
);

/** Words of the data that begin with this one or are spelt nearly so, the most used first. */
export function wordsLike(corpus: Corpus, typed: string): string[] {
  const index = wordIndexOf(corpus);
  const [spellings, counts] = [spellingsOf(index), postCountsOf(index)];
  return namesLike(spellings, typed, SUGGESTIONS, (word) => counts[word]).map((word) => spellings[word]);
}

export function noMatch(corpus: Corpus, query: string): string {
  const terms = termsOf(parseQuery(query));
  const unknown = terms.find((term) => !postsWithTerm(corpus, term).includes(1));
  const advice = unknown
    ? adviceOn(corpus, unknown)
    : terms.length > 1
      ? ' Put OR between terms to take any.'
      : '';
  return `No post matches ${quoteQuery(query)}.${advice}`;
}

/** Why the filter leaves no original post. */
export function whyNoPosts(corpus: Corpus, filter: Filter): string {
  if (!visiblePosts(corpus, {}).includes(1)) return 'The data holds no posts: import some, or use --from.';
  if (visiblePosts(corpus, filter).includes(1) && visibleOriginals(corpus, filter).length === 0) {
    return 'Only reposts are left, and this looks at original posts.';
  }
  const { match } = filter;
  if (match !== undefined && !visiblePosts(corpus, { match }).includes(1)) return noMatch(corpus, match);
  const given = Object.entries(filterOf(filter)).flatMap(([name, value]) => (value ? optionHint(name) : []));
  return `No post passes ${given.join(' and ')}.`;
}

/** `c++` finds every `c`, and `rain or wind` needs three words, which nobody would guess. */
export function queryWarnings(query = ''): string[] {
  const signed = query
    .split(/[\s()"“”„]+/)
    .map((piece) => piece.replace(/^-+/, ''))
    .filter((piece) => /\p{S}|\w#$/u.test(piece) && !/^[#＃@＠]|[:/]/.test(piece));
  const warnings = signed.map((typed) => {
    const words = wordsOf(typed).join(' ');
    const effect = words ? `is searched as ${quote(words)}` : 'is passed over';
    return `Signs are no part of a word, so ${quote(typed)} ${effect}.`;
  });
  const [, word] = /\S\s+(or|and|not)\s+\S/.exec(query.replace(/["“”„][^"“”]*["“”]/g, '"')) ?? [];
  if (word)
    warnings.push(`In lower case, "${word}" is a word that a post must have. ${OPERATOR_ADVICE[word]}`);
  return warnings;
}

/** The warnings of an analysis, with what it cannot know: that the fault lies in the filter and not in the data. */
export function withFilterAdvice(
  corpus: Corpus,
  filter: Filter,
  { results, warnings }: Report<object, object>,
): string[] {
  const hasPosts = visiblePosts(corpus, filter).includes(1);
  const why = hasPosts ? [] : [whyNoPosts(corpus, filter)];
  const own = hasPosts || results.length > 0 ? warnings : [];
  return [...new Set([...why, ...own, ...queryWarnings(filter.match)])];
}

function adviceOn(corpus: Corpus, term: Term): string {
  const suggest = (near: string[]) => (near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '');
  switch (term.kind) {
    case 'words': {
      const word = term.words.find((other) => findWord(wordIndexOf(corpus), other) < 0);
      if (word === undefined) return ' Without quotes, the words may stand anywhere in a post.';
      return suggest(wordsLike(corpus, word));
    }
    case 'hashtag':
      return suggest(
        hashtagsLike(corpus, term.value, SUGGESTIONS).map((tag) => `#${stringAt(corpus.hashtags.keys, tag)}`),
      );
    case 'mention':
    case 'from':
    case 'to': {
      const near = usersLike(corpus, term.value, SUGGESTIONS).map((user) =>
        stringAt(corpus.users.handles, user),
      );
      const sign = term.kind === 'mention' ? '@' : `${term.kind}:`;
      return suggest(
        near.filter((handle) => handle.toLowerCase() !== term.value).map((handle) => sign + handle),
      );
    }
    case 'lang':
      return corpus.languages.length === 0 ? ' The data gives no post’s language.' : '';
    default:
      return '';
  }
}
