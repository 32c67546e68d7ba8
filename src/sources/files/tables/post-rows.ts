import { SwaygraphError } from '../../../model/errors.ts';
import { extractHashtags } from '../../../model/extract.ts';
import { type PostRecord, type SocialRecord, STANCES, type UserRecord } from '../../../model/records.ts';
import { unescapeText } from '../../networks/payload.ts';
import { stableId } from '../../networks/stable-id.ts';
import { bareRepost, splitRepost, withoutSelfLink } from '../../networks/x-text.ts';
import type { Reading } from '../reading.ts';
import { authorOf } from './authors.ts';
import { countOf, flagOf, type Row, textOf } from './cells.ts';
import { addEntities } from './entities.ts';
import { cleanId } from './ids.ts';
import type { Layout, PostColumns } from './layout.ts';

export function postRecords(row: Row, layout: Layout, reading: Reading): SocialRecord[] {
  const users: UserRecord[] = [];
  function postAt(columns: PostColumns, id: string, context?: true): PostRecord {
    const author = authorOf(row, columns);
    if (author) users.push(author);
    const text = textOf(row, columns.text);
    const stance = textOf(row, columns.stance);
    return {
      type: 'post',
      id,
      context,
      authorId: author?.id,
      createdAt: textOf(row, columns.createdAt),
      text: text && withoutSelfLink(unescapeText(text)),
      lang: textOf(row, columns.lang),
      likes: countOf(row, columns.likes),
      reposts: countOf(row, columns.reposts),
      replyTo: idAt(columns.replyTo),
      stance: STANCES.find((known) => known === stance),
    };
  }
  function idAt(columns: number[]): string | undefined {
    const id = textOf(row, columns);
    return id && cleanId(id);
  }
  const post = postAt(layout.post, idAt(layout.post.id) ?? '');
  if (!post.id && !post.text) throw new SwaygraphError('input', 'the row has neither an id nor a text');
  post.id ||= stableId('row', post.authorId, post.createdAt && reading.times.iso(post.createdAt), post.text);
  addEntities(post, row, layout.post, users);
  const repostOf = idAt(layout.reposted.id);
  if (repostOf) {
    const original = postAt(layout.reposted, repostOf, true);
    original.lang = post.lang;
    original.urls = post.urls;
    original.mentions = post.mentions?.slice(1);
    original.hashtags = [...(post.hashtags ?? []), ...extractHashtags(original.text ?? '')];
    return [...users, bareRepost(post, repostOf), original];
  }
  post.quoteOf = idAt(layout.quoted.id);
  const quoted = post.quoteOf ? [{ ...postAt(layout.quoted, post.quoteOf, true), urls: [] }] : [];
  return [
    ...users,
    ...((flagOf(row, layout.post.isRepost) !== false && splitRepost(post)) || [post]),
    ...quoted,
  ];
}
