/** No network allows a longer one. */
export const MAX_HASHTAG_LENGTH = 640;

const PLAIN = /^\w+$/;
const LEADING = /^[\s#＃]+/;
const FROM_SEPARATOR = /[\s,;:!?…#]/;

/** A hashtag as written, without `#` and trailing punctuation; undefined when nothing is left. */
export function hashtagSpelling(written: string): string | undefined {
  if (written.length > MAX_HASHTAG_LENGTH) return undefined;
  if (PLAIN.test(written)) return written;
  const [word] = written.toWellFormed().replace(LEADING, '').split(FROM_SEPARATOR, 1);
  return (
    word
      .normalize('NFKC')
      .replace(/[.\s]+$/, '')
      .trim() || undefined
  );
}

/** NFKC and lower case, with accents kept. */
export function hashtagKey(spelling: string): string {
  return PLAIN.test(spelling) ? spelling.toLowerCase() : spelling.toLowerCase().normalize('NFKC');
}

/** The key of a hashtag as someone typed it. */
export function typedHashtag(typed: string): string {
  return hashtagKey(hashtagSpelling(typed) ?? '');
}
