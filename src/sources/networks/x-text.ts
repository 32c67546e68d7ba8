// What the text of a post on X tells, for sources that say no more.
import type { PostRecord } from '../../model/records.ts';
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
    text.replace(/\s+/g, ' ').trim().slice(0, SURVIVING_CHARACTERS),
  );
}

/** A post that is cut ends with a link to itself. */
export function withoutSelfLink(text: string): string {
  return text.replace(/… https?:\/\/t\.co\/\w+$/, '…');
}

/** A repost has no words, entities or counts of its own. */
export function bareRepost(
  { platform, id, authorId, createdAt, context }: PostRecord,
  repostOf: string,
): PostRecord {
  return { type: 'post', platform, id, authorId, createdAt, context, repostOf };
}

/**
 * Splits `RT @handle: text`, whose original is not at hand, into the repost and what it shows of the original.
 * Undefined for any other post.
 */
export function splitRepost(post: PostRecord): [repost: PostRecord, original: PostRecord] | undefined {
  const reposted = repostedText(post.text ?? '');
  if (!reposted) return undefined;
  const { platform, lang, likes, reposts, hashtags, urls, mentions } = post;
  const id = post.repostOf ?? standInId(reposted.handle, reposted.text);
  const original: PostRecord = {
    type: 'post',
    platform,
    id,
    context: true,
    authorId: mentions?.[0] ?? `@${reposted.handle}`,
    text: reposted.text,
    lang,
    likes: likes || undefined,
    reposts,
    hashtags,
    urls,
    mentions: mentions?.slice(1),
  };
  return [bareRepost(post, id), original];
}
