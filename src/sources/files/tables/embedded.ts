import { extractHashtags } from '../../../model/extract.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { repostedText, shownOriginal, splitRepost, standInId } from '../../networks/x-text.ts';
import type { Layout, PostColumns } from '../columns/layout.ts';
import { type Row, textOf } from './cells.ts';
import { addEntities } from './entities.ts';
import { isPrecise, isRounded } from './ids.ts';
import { postIn } from './row-post.ts';

/** All that a row tells of the post that it reposts; undefined when it is no repost. */
export function originalIn(
  row: Row,
  layout: Layout,
  post: PostRecord,
  flag: boolean | undefined,
  users: UserRecord[],
): PostRecord | undefined {
  // Some tools drop the colon, which only a row that is known to be a repost can do without.
  if ((post.repostOf || flag) && post.text?.startsWith('RT @'))
    post.text = post.text.replace(/^RT @\w+(?= )/, '$&:');
  const prefixed = repostedText(post.text ?? '');
  if (!post.repostOf && !(flag ?? (prefixed && !post.replyTo))) return undefined;
  if (!post.repostOf && !post.text) return undefined;
  const shown = (prefixed && splitRepost(post, users)?.[1]) ?? shownOriginal(post, '');
  const listedFrom = users.length;
  const original = postIn(row, layout.reposted, layout, post.platform, users);
  const handle = users[listedFrom]?.handle ?? prefixed?.handle;
  const { platform, repostOf } = post;
  original.authorId ??= shown.authorId;
  if (prefixed && original.authorId) users.push({ type: 'user', platform, id: original.authorId, handle });
  original.text ??= shown.text;
  const isNamed = repostOf && (!isRounded(repostOf) || isPrecise(repostOf));
  const federatedId = original.formerIds && original.id;
  if (federatedId) post.repostOf = federatedId;
  original.id = isNamed ? (federatedId ?? repostOf) : standInId(handle ?? '', original.text ?? post.id);
  original.context = true;
  original.createdAt ??= shown.createdAt;
  original.lang ??= shown.lang;
  original.likes ??= shown.likes;
  original.reposts ??= shown.reposts;
  // The listed entities are those of the repost's cut text, which starts with the original's author.
  original.hashtags ??= shown.hashtags?.concat(extractHashtags(original.text ?? ''));
  original.urls ??= shown.urls;
  const startsWithAuthor = !prefixed && shown.mentions?.[0] === original.authorId;
  original.mentions = startsWithAuthor ? shown.mentions?.slice(1) : shown.mentions;
  addEntities(original, row, layout.reposted, layout, users);
  return original;
}

/**
 * The post that a row answers, quotes or stands under, without its id. Undefined when the row gives no more
 * than that id; or, when it gives none, too little to make one from.
 */
export function describedIn(
  row: Row,
  columns: PostColumns,
  layout: Layout,
  { platform }: PostRecord,
  isNamed: boolean,
  users: UserRecord[],
): PostRecord | undefined {
  const hasWords = columns.text.length + columns.title.length > 0;
  if (!hasWords && !(isNamed && columns === layout.quoted)) return undefined;
  if (
    !isNamed &&
    !(textOf(row, columns.createdAt) && (textOf(row, columns.authorId) || textOf(row, columns.handle)))
  )
    return undefined;
  const post = postIn(row, columns, layout, platform, users);
  if (!post.text && !post.authorId) return undefined;
  post.context = true;
  // On X its text has only shortened links, and handles that may since have changed.
  if (platform === undefined || platform === 'x') Object.assign(post, { urls: [], mentions: [] });
  addEntities(post, row, columns, layout, users);
  return post;
}
