// Gives a row's post the ids and text that its network's own payload would, so that both are one post.
import type { PostRecord } from '../../../model/records.ts';
import { blueskyTime, didOf, postAddress } from '../../networks/bluesky-post.ts';
import { mastodonContent, mastodonIdentity } from '../../networks/mastodon.ts';
import { unescapeText } from '../../networks/payload.ts';
import { forumName, fullname, markdownLinks, redditParent, redditText } from '../../networks/reddit.ts';
import type { Layout, PostColumns } from '../columns/layout.ts';
import { blueskyUri, type PostAddress } from './addresses.ts';
import { listOf, type Row, textOf } from './cells.ts';

const PLACE_IN_THREAD = /^t1_\d{1,3}(?:_\d{1,3})*$/;

export function inNetworkTerms(
  post: PostRecord,
  row: Row,
  columns: PostColumns,
  layout: Layout,
  address: PostAddress | undefined,
): void {
  const title = textOf(row, columns.title);
  const network = address?.platform ?? layout.platform;
  if (network === 'reddit' && post.platform === network) asReddit(post, row, columns, layout, address);
  else if (post.platform === 'mastodon') asMastodon(post, row, columns);
  else if (title) post.text = post.text ? `${title}\n\n${post.text}` : title;
  if (post.platform === 'bluesky') asBluesky(post, row, columns, address);
}

function asReddit(
  post: PostRecord,
  row: Row,
  columns: PostColumns,
  layout: Layout,
  address?: PostAddress,
): void {
  const link = textOf(row, columns.urls) ?? (address ? undefined : textOf(row, columns.permalink));
  const written = textOf(row, columns.title);
  // Tables that hold both kinds give each comment this title, and no link.
  const title = written === 'Comment' && !link && !address?.id.startsWith('t3_') ? undefined : written;
  const isOwn = columns === layout.post;
  const isSubmission = isOwn ? !post.replyTo && (title || layout.holdsSubmissions) : columns === layout.root;
  post.id = address?.id ?? (post.id && fullname(isSubmission ? 't3' : 't1', post.id));
  const isComment = post.id ? post.id.startsWith('t1_') : !isSubmission;
  post.text = redditText(isComment && post.text ? undefined : title && unescapeText(title), post.text);
  post.urls = [...(link && !isComment ? [unescapeText(link)] : []), ...markdownLinks(post.text)];
  post.forum = forumName(textOf(row, columns.forum)) ?? address?.forum;
  const thread = post.thread ? fullname('t3', post.thread) : address?.thread;
  post.thread = isComment ? thread : undefined;
  const namesParents = isOwn && layout.parent.id.length > 0;
  post.replyTo = isComment && (namesParents || post.replyTo) ? redditParent(post.replyTo, thread) : undefined;
  if (thread && PLACE_IN_THREAD.test(post.id) && !namesParents) placeByPath(post, thread);
}

/** RedditExtractoR numbers a thread's comments by their place, so that `2_1` is the first answer to `2`. */
function placeByPath(post: PostRecord, thread: string): void {
  const isTopLevel = !post.id.includes('_', 3);
  post.id = `t1_${thread.slice(3)}_${post.id.slice(3)}`;
  post.replyTo = isTopLevel ? thread : post.id.slice(0, post.id.lastIndexOf('_'));
}

function asMastodon(post: PostRecord, row: Row, columns: PostColumns): void {
  const [content, warning] = [textOf(row, columns.text), textOf(row, columns.title)];
  if (content && /<\/(?:p|a)>|<br/.test(content))
    Object.assign(post, mastodonContent(content, warning, listOf(row, columns.hashtags)));
  else if (warning) post.text = post.text ? `${warning}\n\n${post.text}` : warning;
  if (post.id) Object.assign(post, mastodonIdentity(post.id, textOf(row, columns.uri)));
}

function asBluesky(post: PostRecord, row: Row, columns: PostColumns, address: PostAddress | undefined): void {
  const did = post.authorId?.startsWith('did:') ? post.authorId : undefined;
  const id = address?.id ?? post.id;
  const recordKey = /^(?:at:\/\/[^/]+\/app\.bsky\.feed\.post\/)?([2-7a-z]{13}|(?<=\/)\w+)$/.exec(id)?.[1];
  post.id = did && recordKey && !didOf(id) ? blueskyUri(did, recordKey) : id;
  const indexedAt = textOf(row, columns.indexedAt);
  if (indexedAt?.endsWith('Z') && (post.createdAt?.endsWith('Z') ?? true))
    post.createdAt = blueskyTime({ createdAt: post.createdAt }, Date.parse(indexedAt));
}

/** A post may also embed a feed, a list or a starter pack. */
export function isQuotable(id: string): boolean {
  return !id.startsWith('at://') || postAddress({ uri: id }) !== undefined;
}
