// Finds hashtags, links and mentions in plain text, for sources that do not list them.
import { createRequire } from 'node:module';
import type * as TwitterText from 'twitter-text';

/** twitter-text is quadratic in the length of a word, and no hashtag or link is this long. */
const MAX_WORD_LENGTH = 4096;

/** twitter-text cuts these networks' handles short. */
const MENTION_PATTERNS = new Map([
  ['bluesky', /(?<![\w@/])@([a-z\d-]+(?:\.[a-z\d-]+)+)/gi],
  ['mastodon', /(?<![\w@/])@(\w+(?:[.-]\w+)*(?:@[a-z\d-]+(?:\.[a-z\d-]+)+)?)/gi],
  ['reddit', /(?<![\w/])\/?u\/([\w-]{3,20})/g],
]);

let library: typeof TwitterText | undefined;

// Loaded on first use: it takes 0.2 s, and most exports list their entities.
function twitterText(): typeof TwitterText {
  library ??= createRequire(import.meta.url)('twitter-text') as typeof TwitterText;
  return library;
}

/** The words that match, joined: the library then scans a fraction of the text. */
function wordsWith(text: string, mark: RegExp): string {
  if (!mark.test(text)) return '';
  return text
    .split(/[ \n]/)
    .filter((word) => word.length <= MAX_WORD_LENGTH && mark.test(word))
    .join(' ');
}

export function extractHashtags(text: string): string[] {
  const words = wordsWith(text, /[#＃]/);
  return words ? twitterText().extractHashtags(words) : [];
}

export function extractUrls(text: string): string[] {
  const words = wordsWith(text, /\.[^\s.]{2}/);
  return words ? twitterText().extractUrls(words) : [];
}

/** Handles, without `@`. */
export function extractMentions(text: string, platform: string): string[] {
  const pattern = MENTION_PATTERNS.get(platform);
  const words = wordsWith(text, platform === 'reddit' ? /u\// : /[@＠]/);
  if (!words) return [];
  if (!pattern) return twitterText().extractMentions(words);
  return Array.from(words.matchAll(pattern), (match) => match[1]);
}
