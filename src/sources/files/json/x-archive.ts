// The files of an X account archive. They name their owner only in `account.js`.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SocialRecord, UserRecord } from '../../../model/records.ts';
import {
  isPayload,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
  stringOf,
} from '../../networks/payload.ts';
import { xV1Records } from '../../networks/x-v1.ts';
import type { Reading } from '../reading.ts';
import type { JsonFormat } from './format.ts';
import { parseJson } from './parse.ts';

const platform = 'x';
const UNKNOWN_OWNER = 'archive-owner';
const MAX_ACCOUNT_BYTES = 64 * 1024;

const PARTS: Record<string, (item: Payload, owner: UserRecord) => SocialRecord[]> = {
  tweet: (item, owner) => [owner, ...xV1Records({ ...item, user_id_str: owner.id })],
  following: (item, { id }) => [{ type: 'follow', platform, followerId: id, followeeId: accountIdOf(item) }],
  follower: (item, { id }) => [{ type: 'follow', platform, followerId: accountIdOf(item), followeeId: id }],
  like: (item, { id }) => [
    { type: 'like', platform, userId: id, postId: requiredId(item.tweetId, 'the post') },
  ],
};

export const xArchive: JsonFormat = {
  name: 'X archive',
  matches(value) {
    const [key, other] = Object.keys(value);
    const item = objectAt(value[key]);
    if (other !== undefined || !(key === 'account' || Object.hasOwn(PARTS, key))) return false;
    return 'full_text' in item || 'accountId' in item || 'tweetId' in item;
  },
  read(value, line, reading) {
    const [key] = Object.keys(value);
    const item = objectAt(value[key]);
    reading.row(line, () => {
      if (key !== 'account') return PARTS[key](item, ownerOf(reading));
      const owner = userOf(item);
      reading.run.archiveOwners.set(dirname(reading.report.file), owner);
      return [owner];
    });
  },
};

function accountIdOf(item: Payload): string {
  return requiredId(item.accountId, 'the account');
}

function userOf(account: Payload): UserRecord {
  const name = stringOf(account.accountDisplayName);
  return { type: 'user', platform, id: accountIdOf(account), handle: stringOf(account.username), name };
}

function ownerOf(reading: Reading): UserRecord {
  const folder = dirname(reading.report.file);
  const { archiveOwners } = reading.run;
  const owner = archiveOwners.get(folder) ??
    ownerIn(join(folder, 'account.js')) ?? { type: 'user', platform, id: UNKNOWN_OWNER };
  archiveOwners.set(folder, owner);
  if (owner.id === UNKNOWN_OWNER) {
    reading.warn(
      `no account.js beside it says whose archive this is, so its owner is the user "${UNKNOWN_OWNER}"`,
    );
  }
  return owner;
}

/** For a part that was named on its own. */
function ownerIn(path: string): UserRecord | undefined {
  try {
    if (statSync(path).size > MAX_ACCOUNT_BYTES) return undefined;
    const script = readFileSync(path, 'utf8');
    const [{ account }] = objectsOf(parseJson(script.slice(script.indexOf('['))));
    return isPayload(account) ? userOf(account) : undefined;
  } catch {
    return undefined;
  }
}
