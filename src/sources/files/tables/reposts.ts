import { extractHashtags } from '../../../model/extract.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { repostedText, shownOriginal, splitRepost, standInId } from '../../networks/x-text.ts';
import type { Row } from './cells.ts';
import { isPrecise, isRounded } from './ids.ts';
import type { Layout } from './layout.ts';
import { postIn } from './row-post.ts';

/** All that a row tells of the post that it reposts; undefined when it is no repost. */
export function originalIn(
  row: Row,
  layout: Layout,
  post: PostRecord,
  flag: boolean | undefined,
  users: UserRecord[],
): PostRecord | undefined {
  const prefixed = repostedText(post.text ?? '');
  if (!post.repostOf && !(flag ?? (prefixed && !post.replyTo))) return undefined;
  if (!post.repostOf && !post.text) return undefined;
  const shown = splitRepost(post, users)?.[1] ?? shownOriginal(post, '');
  const authors: UserRecord[] = [];
  const listed = postIn(row, layout.reposted, layout, post.platform, authors);
  const authorId = listed.authorId ?? shown.authorId;
  const handle = authors[0]?.handle ?? prefixed?.handle;
  if (authorId) users.push({ ...authors[0], type: 'user', platform: post.platform, id: authorId, handle });
  const text = listed.text ?? shown.text;
  const { repostOf = '' } = post;
  const isNamed = repostOf !== '' && (!isRounded(repostOf) || isPrecise(repostOf));
  return {
    ...shown,
    id: isNamed ? repostOf : standInId(handle ?? '', text ?? post.id),
    authorId,
    createdAt: listed.createdAt ?? shown.createdAt,
    text,
    likes: listed.likes ?? shown.likes,
    reposts: listed.reposts ?? shown.reposts,
    // The listed entities are those of the repost's cut text, which starts with the original's author.
    hashtags: shown.hashtags && [...shown.hashtags, ...extractHashtags(text ?? '')],
    mentions: !prefixed && shown.mentions?.[0] === authorId ? shown.mentions?.slice(1) : shown.mentions,
  };
}
