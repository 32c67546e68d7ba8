// What the text of a post on X tells, for sources that say no more.
import type { PostRecord, UserRecord } from '../../model/records.ts';
import { stableId } from './stable-id.ts';

const REPOST_PREFIX = /^RT @(\w{1,20}): ?/;
/** A repost is cut at 140 characters, prefix included, so this much of the original always survives. */
const SURVIVING_CHARACTERS = 80;

/** The handle and the text in `RT @handle: text`, without a last word that was cut. */
export function repostedText(text: string): { handle: string; text: string } | undefined {
  const prefix = REPOST_PREFIX.exec(text);
  if (!prefix) return undefined;
  const body = text.slice(prefix[0].length);
  return { handle: prefix[1], text: body.replace(/(?<=\s)(?:[#@]|htt)\S{0,200}(?:…|\.\.\.)$/, '…') };
}

/** The same for an original and for every repost of it. */
export function standInId(handle: string, text: string): string {
  return stableId(
    'rt',
    handle.toLowerCase(),
    text
      .replace(/\s\s+|[^\S ]/g, ' ')
      .trim()
      .slice(0, SURVIVING_CHARACTERS),
  );
}

/** A post that is cut ends with a link to itself. */
export function withoutSelfLink(text: string): string {
  return text.includes('… http') ? text.replace(/… https?:\/\/t\.co\/\w+$/, '…') : text;
}

/** A repost has no words, entities or counts of its own. */
export function bareRepost(
  { platform, id, authorId, createdAt, context }: PostRecord,
  repostOf: string | undefined,
): PostRecord {
  return { type: 'post', platform, id, authorId, createdAt, context, repostOf };
}

/**
 * Splits `RT @handle: text`, whose original is not at hand, into the repost and what it shows of the original.
 * `users` gives the handles of the mentioned ids. Undefined for any other post.
 */
export function splitRepost(post: PostRecord, users: UserRecord[]): [PostRecord, PostRecord] | undefined {
  const reposted = repostedText(post.text ?? '');
  if (!reposted) return undefined;
  const { handle, text } = reposted;
  const first = post.mentions?.[0];
  // The first mention is the original's author, unless that account is gone.
  const firstHandle = users.find(({ id }) => id === first)?.handle ?? handle;
  const author = firstHandle.toLowerCase() === handle.toLowerCase() ? first : undefined;
  const id = post.repostOf ?? standInId(handle, text);
  const original = shownOriginal(post, id);
  original.authorId = author ?? `@${handle}`;
  original.text = text;
  if (author) original.mentions = post.mentions?.slice(1);
  return [bareRepost(post, id), original];
}

/** A repost's counts and entities are its original's, and its time is the latest that the original's can be. */
export function shownOriginal(repost: PostRecord, id: string): PostRecord {
  const { platform, createdAt, text, lang, likes, reposts, hashtags, urls, mentions } = repost;
  return {
    type: 'post',
    platform,
    id,
    context: true,
    createdAt,
    text,
    lang,
    likes: likes || undefined,
    reposts,
    hashtags,
    urls,
    mentions,
  };
}
