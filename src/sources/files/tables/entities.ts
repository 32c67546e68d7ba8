import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { identifierOf, isPayload, stringOf, userReference } from '../../networks/payload.ts';
import { asText, listOf, type Row } from './cells.ts';
import { cleanId, isRounded } from './ids.ts';
import type { PostColumns } from './layout.ts';

/** A comma or a bar inside an address is part of it. */
const BETWEEN_URLS = /[,;|]*\s+[,;|]*\s*|[,;|]+(?=["']?https?:)/;

/** An empty cell lists nothing; only with no column at all is the text searched. */
export function addEntities(post: PostRecord, row: Row, columns: PostColumns, users: UserRecord[]): void {
  if (columns.hashtags.length > 0)
    post.hashtags = named(listOf(row, columns.hashtags, /[\s,;|#]+/), 'text', 'tag', 'name');
  if (columns.urls.length > 0) {
    post.urls = named(listOf(row, columns.urls, BETWEEN_URLS), 'unwound_url', 'expanded_url', 'url');
  }
  if (columns.mentionIds.length + columns.mentions.length === 0) return;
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
    const id = item.id_str ?? item.id;
    return [
      typeof id === 'bigint' ? String(id) : identifierOf(id),
      stringOf(item.screen_name ?? item.username),
    ];
  }
  const name = asText(item) || undefined;
  const written = asText(idCell) || undefined;
  if (written === undefined && name && /^\d+$/.test(name)) return [name];
  const id = written && cleanId(written);
  return [id && !isRounded(id) ? id : undefined, name?.replace(/^@/, '')];
}
