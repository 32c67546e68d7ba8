// One term of a query, from what was typed.
import { domainToASCII } from 'node:url';
import { typedHashtag } from '../hashtags.ts';
import type { Term } from './tree.ts';
import { searchableText, unspacedRun, wordsOf } from './words.ts';

/** Throws an error that points `offset` characters into the term. */
type Fail = (problem: string, offset?: number) => never;

const OPERATOR = /^([a-z_]+):(.*)$/is;
const OPERATORS = 'from:, to:, domain:, forum:, lang:, is: and has:';
const FLAGS = new Map<string, Term>([
  ['is:reply', { kind: 'is', value: 'reply' }],
  ['is:quote', { kind: 'is', value: 'quote' }],
  ['is:repost', { kind: 'is', value: 'repost' }],
  ['is:retweet', { kind: 'is', value: 'repost' }],
  ['has:link', { kind: 'has', value: 'link' }],
  ['has:links', { kind: 'has', value: 'link' }],
]);

/** A term without quotes. */
export function plainTerm(typed: string, fail: Fail): Term {
  if (/^[#＃]/.test(typed)) return hashtagTerm(typed, fail);
  if (/^[@＠]/.test(typed)) return { kind: 'mention', value: nameFrom(typed, 1, fail) };
  const forum = /^\/?r\//i.exec(typed);
  if (forum) return { kind: 'forum', value: nameFrom(typed, forum[0].length, fail) };
  const [, operator, value] = OPERATOR.exec(typed) ?? [];
  if (operator === undefined) return textTerm(typed, fail);

  const kind = operator.toLowerCase();
  const after = (sign: RegExp) =>
    nameFrom(typed, operator.length + 1 + (sign.exec(value)?.[0].length ?? 0), fail);
  if (kind === 'from' || kind === 'to') return { kind, value: after(/^(?:@|\/?u\/)/) };
  if (kind === 'forum' || kind === 'subreddit') return { kind: 'forum', value: after(/^\/?r\//i) };
  if (kind === 'lang') return { kind, value: after(/^/) };
  if (kind === 'domain') {
    const name = after(/^https?:\/\//i).replace(/\.?\/?$/, '');
    const host = /[/?#\\]/.test(name) ? '' : domainToASCII(name);
    return { kind, value: host || fail('expected a host such as example.org', operator.length + 1) };
  }
  if (kind === 'is' || kind === 'has') {
    const choices = 'expected is:reply, is:quote, is:repost or has:link';
    return FLAGS.get(typed.toLowerCase()) ?? fail(choices, operator.length + 1);
  }
  if (value.startsWith('//')) fail('links are not searched as words; use domain:example.org');
  if (value === '') return textTerm(typed, fail);
  return fail(`unknown operator; there are ${OPERATORS}, and quotes search for the words`);
}

/** A word or words in a row, quoted or not. */
export function textTerm(typed: string, fail: Fail): Term {
  const body = typed.trimEnd().replace(/\*$/, '');
  if (body.includes('*')) fail('* can only end a word', body.indexOf('*'));
  const searchable = searchableText(body).trim();
  if (unspacedRun(searchable)) return { kind: 'text', value: searchable };
  const words = wordsOf(body);
  if (words.length === 0) fail('a term needs a letter or a digit, outside links and handles');
  return { kind: 'words', words, prefix: body !== typed.trimEnd() };
}

function hashtagTerm(typed: string, fail: Fail): Term {
  nameFrom(typed, 1, fail);
  const second = typed.search(/(?<=[^#＃][,;:!?…#＃])[^,;:!?…]/);
  if (second >= 0) fail('a hashtag ends before this; put a space or OR between terms', second);
  return { kind: 'hashtag', value: typedHashtag(typed) || fail('a name is missing', 1) };
}

function nameFrom(typed: string, start: number, fail: Fail): string {
  const name = typed.slice(start).replace(/[,;!?]$/, '');
  if (name === '') fail('a name is missing', start);
  if (name.includes('*')) fail('* can only end a word, not a name', typed.indexOf('*'));
  return name.toLowerCase();
}
