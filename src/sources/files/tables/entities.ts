import { extractHashtags } from '../../../model/extract.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { identifierOf, isPayload, stringOf, userReference } from '../../networks/payload.ts';
import { asText, listOf, type Row, textOf } from './cells.ts';
import { cleanId, isRounded } from './ids.ts';
import type { Layout, PostColumns } from './layout.ts';

/** A comma or a bar inside an address is part of it. */
const BETWEEN_URLS = /[,;|]?\s[\s,;|]*|[,;|](?=["']?https?:)/;

/** An empty cell lists nothing. Without the cell, the list is left to be found in the text. */
export function addEntities(
  post: PostRecord,
  row: Row,
  columns: PostColumns,
  { tool }: Layout,
  users: UserRecord[],
): void {
  const has = (indexes: number[]) => indexes.some((index) => row[index] !== undefined);
  if (has(columns.hashtags)) {
    const listed = named(listOf(row, columns.hashtags, /[\s,;|#]+/), 'text', 'tag', 'name');
    // Home-made tables often list only the hashtags of a text's first 140 characters.
    post.hashtags = tool ? listed : [...listed, ...extractHashtags(post.text ?? '')];
  }
  if (has(columns.urls)) post.urls = named(listOf(row, columns.urls, BETWEEN_URLS), 'expanded_url', 'url');
  else post.urls ??= expandedLink(post.text, textOf(row, columns.permalink));
  if (!has(columns.mentionIds) && !has(columns.mentions)) return;
  const ids = listOf(row, columns.mentionIds) ?? [];
  const names = listOf(row, columns.mentions) ?? [];
  post.mentions = [];
  for (let index = 0; index < Math.max(ids.length, names.length); index++) {
    const [id, handle] = mentioned(ids[index], names[index]);
    const reference = userReference(id, handle);
    if (reference) post.mentions.push(reference);
    if (reference && handle) users.push({ type: 'user', platform: post.platform, id: reference, handle });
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
  if (isPayload(item))
    return [identifierOf(item.id_str ?? item.id), stringOf(item.screen_name ?? item.username)];
  const name = asText(item) || undefined;
  const written = asText(idCell) || undefined;
  if (written === undefined && name && /^\d+$/.test(name)) return [name];
  const id = written && cleanId(written);
  return [id && !isRounded(id) ? id : undefined, name?.replace(/^@/, '')];
}
