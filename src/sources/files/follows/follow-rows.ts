import { quote } from '../../../model/errors.ts';
import type { SocialRecord, UserRecord } from '../../../model/records.ts';
import { userReference } from '../../networks/payload.ts';
import type { Layout, PostColumns } from '../columns/layout.ts';
import type { Reading } from '../reading.ts';
import { authorOf, handleOf } from '../tables/authors.ts';
import { type Row, textOf } from '../tables/cells.ts';
import { kindNamed } from '../tables/labels.ts';
import { followOf } from './follow.ts';

/** A row's follow, and its two users if it says more of them than their ids. */
export function followRecords(
  row: Row,
  layout: Layout,
  platform: string | undefined,
  reading: Reading,
): SocialRecord[] {
  const follow = followOf(endIn(row, layout.follower), endIn(row, layout.followee), reading.run.options);
  follow.platform = platform;
  if (
    isOtherTie(
      textOf(row, layout.post.kind),
      '--map unused=COLUMN on the column of kinds reads them as follows',
      reading,
    )
  )
    return [follow.followerId, follow.followeeId].map((id): UserRecord => ({ type: 'user', platform, id }));
  noteWeight(textOf(row, layout.post.weight), reading);
  if (layout.follower.handle.length + layout.followee.handle.length === 0) return [follow];
  const described = [layout.follower, layout.followee].filter(({ handle }) => handle.length > 0);
  return [follow, ...described.flatMap((columns) => authorOf(row, columns, platform) ?? [])];
}

function endIn(row: Row, { authorId, handle }: PostColumns): string | undefined {
  return textOf(row, authorId) ?? userReference(undefined, handleOf(textOf(row, handle)));
}

/** One can follow someone only once. */
export function noteWeight(written: string | undefined, reading: Reading): void {
  if (Number(written) > 1)
    reading.warn('its edges have weights, as counts of reposts or mentions do, but were read as follows');
}

/** Graph tools keep reposts, replies and mentions in the same shape as follows, and name the kind beside each. */
export function isOtherTie(written: string | undefined, remedy: string, reading: Reading): boolean {
  const kind = kindNamed(written);
  if (written === undefined || kind === undefined || kind === 'follow') return false;
  reading.note('edges that are not follows');
  reading.warn(`edges of the kind ${quote(written)} are not follows, and were left out; ${remedy}`);
  return true;
}
