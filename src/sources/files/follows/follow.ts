import { quote, SwaygraphError } from '../../../model/errors.ts';
import type { FollowRecord } from '../../../model/records.ts';
import type { ReadOptions } from '../options.ts';
import { cleanId, isRounded } from '../tables/ids.ts';

export function followOf(
  from: string | undefined,
  to: string | undefined,
  { reverseFollows }: ReadOptions,
): FollowRecord {
  const followerId = userIdOf(reverseFollows ? to : from);
  const followeeId = userIdOf(reverseFollows ? from : to);
  return { type: 'follow', platform: platformOfUser(followerId), followerId, followeeId };
}

export function platformOfUser(id: string): string | undefined {
  return id.startsWith('did:') ? 'bluesky' : undefined;
}

function userIdOf(written: string | undefined): string {
  if (!written) throw new SwaygraphError('input', 'a follow needs two users');
  const id = cleanId(written);
  if (isRounded(id))
    throw new SwaygraphError('input', `a spreadsheet rounded the id ${quote(id)}: export ids as text`);
  return id;
}
