import type { UserRecord } from '../../../model/records.ts';
import { didOf } from '../../networks/bluesky-post.ts';
import { userReference } from '../../networks/payload.ts';
import type { PostColumns } from '../columns/layout.ts';
import { type PostAddress, postAt, profileAt } from './addresses.ts';
import { countOf, type Row, textOf } from './cells.ts';
import { cleanId, isPrecise, isRounded } from './ids.ts';

/** What scripts write for a Reddit account that is gone. As one user, it would lead every ranking. */
const NOBODY = new Set([
  'deleted',
  'Deleted',
  'DELETED',
  '[Deleted]',
  '[removed]',
  'unknown',
  'Unknown',
  '[unknown]',
]);

/** A rounded id could join two people, so the handle is used in its place. */
export function authorOf(
  row: Row,
  columns: PostColumns,
  platform: string | undefined,
  address?: PostAddress,
): UserRecord | undefined {
  const written = textOf(row, columns.authorId) ?? address?.authorId ?? didOf(textOf(row, columns.id));
  const handle =
    handleOf(textOf(row, columns.handle)) ?? address?.handle ?? profileAt(textOf(row, columns.profile));
  let exact = written && cleanId(written);
  if (exact && isRounded(exact) && (handle || !isPrecise(exact))) exact = undefined;
  if (platform === 'mastodon' && handle) exact = federatedName(handle, row, columns) ?? exact;
  if (platform === 'reddit' && handle && NOBODY.has(handle)) return undefined;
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

export function handleOf(written: string | undefined): string | undefined {
  if (written === undefined || written === '[deleted]' || written === 'handle.invalid') return undefined;
  if (written[0] === '@') return written.slice(1);
  return written.includes('/') ? (profileAt(written) ?? written.replace(/^\/?u\//, '')) : written;
}

/** A server leaves its own domain out of a handle, but not out of an address. */
function federatedName(
  handle: string,
  row: Row,
  { profile, uri, permalink }: PostColumns,
): string | undefined {
  if (handle.includes('@')) return handle.toLowerCase();
  const whole = profileAt(textOf(row, profile)) ?? postAt(textOf(row, [...uri, ...permalink]))?.handle;
  return whole?.includes('@') ? (handle + whole.slice(whole.indexOf('@'))).toLowerCase() : undefined;
}
