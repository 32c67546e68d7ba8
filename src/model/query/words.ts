// What a word is, for queries, the word index, terms and themes.

/** Scripts that are written without spaces, and the signs that kana share. */
export const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3006\u30fc`;
export const WORD_CHARACTER = String.raw`[\p{L}\p{M}\p{N}_]`;

const LINK = /https?:\/\/\S*/g;
/** `@ada`, `@ada.bsky.social` or `@ada@mastodon.social`, but no part of an e-mail address. */
const HANDLE = /(?<!\w)@\w+(?:[\w-]{0,63}(?:\.[\w-]+)+)?(?:@[\w-]+(?:\.[\w-]+)+)?/g;
const ASCII = /^[ -~\s]*$/;
const ASCII_WORD = /\w+/g;
/** A mark that follows no letter, such as the variation selector of ❤️, belongs to a sign. */
const SPACED_WORD = `(?!\\p{M})(?:(?![${UNSPACED}])${WORD_CHARACTER})+`;
const UNSPACED_CHARACTER = `(?:(?=[${UNSPACED}])${WORD_CHARACTER})`;
const WORD = new RegExp(`${SPACED_WORD}|${UNSPACED_CHARACTER}`, 'gu');
const WORD_RUN = new RegExp(`${SPACED_WORD}|${UNSPACED_CHARACTER}{1,200}`, 'gu');
const UNSPACED_RUN = new RegExp(`${UNSPACED_CHARACTER}+`, 'u');

/** NFKC and lower case, with a space in place of each link and handle. */
export function searchableText(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(LINK, ' ').replace(HANDLE, ' ');
}

/** Runs of letters, marks, digits and `_`, less leading marks. In a script without spaces, each character stands for a word. */
export function wordsOf(text: string): string[] {
  const searchable = searchableText(text);
  return searchable.match(ASCII.test(searchable) ? ASCII_WORD : WORD) ?? [];
}

/** The first stretch of a script that is written without spaces, if there is one. */
export function unspacedRun(text: string): string | undefined {
  return UNSPACED_RUN.exec(text)?.[0];
}

/** As `wordsOf`, but a script without spaces stays in one piece, of up to 200 characters. */
export function wordRunsOf(text: string): string[] {
  return searchableText(text).match(WORD_RUN) ?? [];
}
