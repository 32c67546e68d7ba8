// Finds hashtags, links and mentions in plain text, for sources that do not list them.
// The rules are twitter-text's, and tests hold them equal. The library is slow to load and to run, so it is
// called only for links that need its list of top-level domains.
import { createRequire } from 'node:module';
import type * as TwitterText from 'twitter-text';

/** twitter-text is quadratic in the length of a word, and no link is this long. */
const MAX_WORD_LENGTH = 4096;

const TAG_CHARACTER = String.raw`\p{L}\p{M}\p{Nd}_\u200c\u200d\ua67e\u05be\u05f3\u05f4\uff5e\u301c\u309b\u309c\u30a0\u30fb\u3003\u0f0b\u0f0c\xb7`;
const HASHTAG = new RegExp(
  String.raw`[#＃](?<=(?:^|[\ufe0e\ufe0f]|[^${TAG_CHARACTER}&]).)(?![\ufe0f\u20e3])([${TAG_CHARACTER}]+)(?![${TAG_CHARACTER}#＃]|://)`,
  'gu',
);
const LINK_WITH_FRAGMENT = /(?:https?:\/\/|[a-z\d]\.[a-z]{2,20}[/?])[!-"$-~À-ɏЀ-ӿ]{0,2000}#[!-~À-ɏЀ-ӿ]*/gi;

const X_MENTION =
  /[@＠](?<=(?:^|[^\w!#$%&*@＠]|(?:^|[^\w+~.-])rt:?).)(\w{1,20})(?![\w@＠À-ÖØ-öø-ɏ]|[\u0300-\u036f]|:\/\/|\/[a-z])/gi;
const MENTION_PATTERNS = new Map([
  ['bluesky', /(?<![\w@/])@([a-z\d-]+(?:\.[a-z\d-]+)+)/gi],
  ['mastodon', /(?<![\w@/])@(\w+(?:[.-]\w+)*(?:@[a-z\d-]+(?:\.[a-z\d-]+)+)?)/gi],
  ['reddit', /(?<![\w/])\/?u\/([\w-]{3,20})/g],
]);

const MAYBE_LINK = /[^\s.]\.[^\s.\d][^\s.]/;
const PLAIN_LINK =
  /^https?:\/\/(?:t\.co\/[a-zA-Z\d]{1,40}|(?:[a-z\d]{1,60}\.){1,4}(?:com|org|net|edu|gov|io)(?:\/[\w/-]*)?)$/;

let library: typeof TwitterText | undefined;

function twitterText(): typeof TwitterText {
  library ??= createRequire(import.meta.url)('twitter-text') as typeof TwitterText;
  return library;
}

export function extractHashtags(text: string): string[] {
  if (!text.includes('#') && !text.includes('＃')) return [];
  const outsideLinks = /[^\s]#/.test(text) ? text.replace(LINK_WITH_FRAGMENT, ' ') : text;
  return groupsOf(outsideLinks, HASHTAG).filter((tag) => /[\p{L}\p{M}]/u.test(tag));
}

export function extractUrls(text: string): string[] {
  if (!MAYBE_LINK.test(text)) return [];
  return text.split(/[ \n]/).flatMap((word) => {
    if (word.length > MAX_WORD_LENGTH || !MAYBE_LINK.test(word)) return [];
    return PLAIN_LINK.test(word) ? [word] : twitterText().extractUrls(word);
  });
}

/** Handles, without `@`. */
export function extractMentions(text: string, platform: string): string[] {
  return groupsOf(text, MENTION_PATTERNS.get(platform) ?? X_MENTION);
}

/** `matchAll` would copy the pattern on every call. */
function groupsOf(text: string, pattern: RegExp): string[] {
  const groups: string[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) groups.push(match[1]);
  return groups;
}
