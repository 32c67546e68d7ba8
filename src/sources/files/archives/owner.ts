// An account's archive names its owner in one file, and its other files leave that to be understood.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { UserRecord } from '../../../model/records.ts';
import { userNamed } from '../../networks/activity-pub.ts';
import { numberOf, objectAt, objectsOf, type Payload, requiredId, stringOf } from '../../networks/payload.ts';
import { parseJson } from '../json/parse.ts';
import type { Reading } from '../reading.ts';

const UNKNOWN_OWNER = 'archive-owner';
const MAX_OWNER_FILE_BYTES = 64 * 1024;

const OWNER_FILES = {
  x: {
    name: 'account.js',
    parse: (script: string) =>
      xOwner(objectAt(objectsOf(parseJson(script.slice(script.indexOf('['))))[0], 'account')),
  },
  mastodon: { name: 'actor.json', parse: (json: string) => mastodonOwner(objectAt(parseJson(json))) },
  reddit: { name: 'statistics.csv', parse: redditOwnerIn },
};
type Network = keyof typeof OWNER_FILES;

export function xOwner(account: Payload): UserRecord {
  const [handle, name] = [account.username, account.accountDisplayName].map(stringOf);
  return { type: 'user', platform: 'x', id: requiredId(account.accountId, 'the account'), handle, name };
}

export function mastodonOwner(actor: Payload): UserRecord {
  const domain = requiredId(actor.id, 'the account').split('/')[2];
  return {
    ...userNamed(`${requiredId(actor.preferredUsername, 'the account')}@${domain}`),
    name: stringOf(actor.name),
    followers: numberOf(objectAt(actor.followers).totalItems),
  };
}

export function redditOwnerIn(statistics: string): UserRecord | undefined {
  const handle = /^account name,([\w-]+)/m.exec(statistics)?.[1];
  return handle ? { type: 'user', platform: 'reddit', id: `@${handle}`, handle } : undefined;
}

function keyOf({ report }: Reading, network: string): string {
  return `${network} ${dirname(report.file)}`;
}

export function setOwner(reading: Reading, owner: UserRecord): UserRecord {
  reading.run.archiveOwners.set(keyOf(reading, owner.platform as string), owner);
  return owner;
}

/** Undefined when no file beside this one says. */
export function knownOwner(reading: Reading, platform: Network): UserRecord | undefined {
  const owner =
    reading.run.archiveOwners.get(keyOf(reading, platform)) ??
    setOwner(reading, ownerOnDisk(reading, platform) ?? { type: 'user', platform, id: UNKNOWN_OWNER });
  return owner.id === UNKNOWN_OWNER ? undefined : owner;
}

export function ownerOf(reading: Reading, platform: Network): UserRecord {
  const owner = knownOwner(reading, platform);
  if (owner) return owner;
  const file = OWNER_FILES[platform].name;
  reading.warn(
    `no ${file} beside it says whose archive this is, so its owner is the user "${UNKNOWN_OWNER}"`,
  );
  return { type: 'user', platform, id: UNKNOWN_OWNER };
}

/** For a part that was named on its own. */
function ownerOnDisk(reading: Reading, platform: Network): UserRecord | undefined {
  const { name, parse } = OWNER_FILES[platform];
  const text = smallFileBeside(reading, name, MAX_OWNER_FILE_BYTES);
  try {
    return text === undefined ? undefined : parse(text);
  } catch {
    return undefined;
  }
}

export function smallFileBeside({ report }: Reading, name: string, maxBytes: number): string | undefined {
  const path = join(dirname(report.file), name);
  try {
    return statSync(path).size > maxBytes ? undefined : readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
