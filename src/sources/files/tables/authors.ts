import type { UserRecord } from '../../../model/records.ts';
import { didOf } from '../../networks/bluesky-post.ts';
import { userReference } from '../../networks/payload.ts';
import { countOf, type Row, textOf } from './cells.ts';
import { cleanId, isPrecise, isRounded, statusOfUrl } from './ids.ts';
import type { PostColumns } from './layout.ts';

/** A rounded id could join two people, so the handle is used in its place. */
export function authorOf(row: Row, columns: PostColumns, platform?: string): UserRecord | undefined {
  const written = textOf(row, columns.authorId) ?? didOf(textOf(row, columns.id));
  const handle =
    textOf(row, columns.handle)?.replace(/^@/, '') ??
    statusOfUrl(textOf(row, written ? [] : columns.permalink))?.handle;
  let exact = written && cleanId(written);
  if (exact && isRounded(exact) && (handle || !isPrecise(exact))) exact = undefined;
  const id = userReference(exact, handle);
  if (id === undefined) return undefined;
  return {
    type: 'user',
    platform,
    id,
    handle,
    name: textOf(row, columns.name),
    followers: countOf(row, columns.followers),
    following: countOf(row, columns.following),
    posts: countOf(row, columns.posts),
  };
}
