import { extractHashtags, extractUrls } from '../../../model/extract.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { blueskyEntities } from '../../networks/bluesky-post.ts';
import { mastodonUser } from '../../networks/mastodon.ts';
import { identifierOf, isPayload, objectsOf, stringOf, userReference } from '../../networks/payload.ts';
import type { Layout, PostColumns } from '../columns/layout.ts';
import { handleOf } from './authors.ts';
import { asText, listOf, type Row, textOf } from './cells.ts';
import { cleanId, isRounded } from './ids.ts';

/** A comma or a bar inside an address is part of it. */
const BETWEEN_URLS = /[,;|]?\s[\s,;|]*|[,;|](?=["']?https?:)/;
/** Bluesky's app shortens a link in the text, and keeps the whole of it beside the text. */
const CUT_LINK = /(?<!\S)\S{1,100}\/\S{0,100}(?:\.\.\.|…)(?!\w)/g;

function has(row: Row, columns: number[]): boolean {
  return columns.some((column) => row[column] !== undefined);
}

/** An empty cell lists nothing. Without the cell, the list is left to be found in the text. */
export function addEntities(
  post: PostRecord,
  row: Row,
  columns: PostColumns,
  layout: Layout,
  users: UserRecord[],
): void {
  const isParsed = post.platform === 'mastodon' && post.hashtags !== undefined;
  if (has(row, columns.hashtags) && !isParsed) {
    const listed = named(listOf(row, columns.hashtags, /[\s,;|#]+/), 'text', 'tag', 'name', 'hashtag');
    // Home-made tables often list only the hashtags of a text's first 140 characters.
    const written = layout.tool ? [] : extractHashtags(post.text ?? '');
    post.hashtags = [...written, ...listed.filter((tag) => !written.includes(tag))];
  }
  const isFound = post.urls !== undefined && (post.platform === 'reddit' || isParsed);
  if (has(row, columns.urls) && !isFound)
    post.urls = named(listOf(row, columns.urls, BETWEEN_URLS), 'expanded_url', 'expandedUrl', 'url', 'uri');
  post.urls ??= expandedLink(post.text, textOf(row, columns.permalink));
  // twint lists those whom a post answers apart from its other mentions.
  const answered = columns === layout.post ? layout.parent.mentions : [];
  if (has(row, columns.mentionIds) || has(row, columns.mentions)) {
    post.mentions = [];
    if (answered.length > 0) addMentions(post, [], listOf(row, answered) ?? [], users);
    addMentions(post, listOf(row, columns.mentionIds) ?? [], listOf(row, columns.mentions) ?? [], users);
  }
  if (post.platform === 'bluesky') addFacets(post, objectsOf(listOf(row, columns.facets)));
}

function addMentions(post: PostRecord, ids: unknown[], names: unknown[], users: UserRecord[]): void {
  for (let index = 0; index < Math.max(ids.length, names.length); index++) {
    const [id, handle] = mentioned(ids[index], names[index]);
    const reference = userReference(id, handle);
    if (reference) post.mentions?.push(reference);
    if (reference && handle) users.push({ type: 'user', platform: post.platform, id: reference, handle });
  }
}

function addFacets(post: PostRecord, facets: unknown[]): void {
  const { text = '', urls = [] } = post;
  if (facets.length > 0) {
    const found = blueskyEntities({ facets, tags: post.hashtags });
    Object.assign(post, found, { urls: [...(found.urls ?? []), ...urls] });
  } else if (!post.urls && (text.includes('...') || text.includes('…'))) {
    post.urls = extractUrls(text.replace(CUT_LINK, ' '));
  }
}

/** A `url` column holds the post's own address, or else what the shortened link in its text leads to. */
function expandedLink(text: string | undefined, url: string | undefined): string[] | undefined {
  return url && !url.includes('/status') && text?.includes('//t.co/') ? [url] : undefined;
}

/** Items are plain values, or objects that hold the value under one of the keys. */
function named(items: unknown[] | undefined, ...keys: string[]): string[] {
  const values: string[] = [];
  for (const item of items ?? []) {
    const value = isPayload(item) ? keys.map((key) => stringOf(item[key])).find(Boolean) : asText(item);
    if (value) values.push(value);
  }
  return values;
}

function mentioned(idCell: unknown, item: unknown): [id?: string, handle?: string] {
  if (isPayload(item)) {
    if (item.acct) return [mastodonUser(item)?.id, stringOf(item.acct)];
    const handle = item.screen_name ?? item.username ?? item.userName ?? item.screenName ?? item.handle;
    return [identifierOf(item.id_str ?? item.did ?? item.id ?? item.user_id), stringOf(handle)];
  }
  const name = asText(item) || undefined;
  const written = asText(idCell) || undefined;
  if (written === undefined && name && /^(?:\d+$|did:)/.test(name)) return [name];
  const id = written && cleanId(written);
  return [id && !isRounded(id) ? id : undefined, handleOf(name)];
}
