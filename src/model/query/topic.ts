import { typedHashtag } from '../hashtags.ts';

/**
 * The key of the hashtag that a topic may name: one term, with or without `#`.
 * When the data has no such hashtag, or this gives undefined, the topic is a query.
 */
export function topicHashtag(typed: string): string | undefined {
  return /^[#＃]*[^\s,;:!?…#＃]+[,;:!?…]*$/.test(typed.trim()) ? typedHashtag(typed) : undefined;
}
