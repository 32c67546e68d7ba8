// The files of an X account archive.
import type { SocialRecord, UserRecord } from '../../../model/records.ts';
import { objectAt, type Payload, requiredId } from '../../networks/payload.ts';
import { xV1Records } from '../../networks/x-v1.ts';
import { keepLongPost, withLongText } from '../archives/long-posts.ts';
import { ownerOf, setOwner, xOwner } from '../archives/owner.ts';
import type { Reading } from '../reading.ts';
import type { JsonFormat } from './format.ts';

const platform = 'x';
const NAME = 'X archive';

const PARTS: Record<string, (item: Payload, owner: UserRecord, reading: Reading) => SocialRecord[]> = {
  tweet: (item, owner, reading) => [
    owner,
    ...xV1Records({ ...withLongText(item, reading), user_id_str: owner.id }),
  ],
  following: (item, { id }) => [{ type: 'follow', platform, followerId: id, followeeId: accountIdOf(item) }],
  follower: (item, { id }) => [{ type: 'follow', platform, followerId: accountIdOf(item), followeeId: id }],
  like: (item, { id }) => [
    { type: 'like', platform, userId: id, postId: requiredId(item.tweetId, 'the post') },
  ],
};

export const xArchive: JsonFormat = {
  name: NAME,
  matches(value) {
    const [key, other] = Object.keys(value);
    const item = objectAt(value[key]);
    if (other !== undefined || !(key === 'account' || Object.hasOwn(PARTS, key))) return false;
    return ('full_text' in item && !('user' in item)) || 'accountId' in item || 'tweetId' in item;
  },
  read(value, line, reading) {
    const [key] = Object.keys(value);
    const item = objectAt(value[key]);
    reading.row(line, () =>
      key === 'account'
        ? [setOwner(reading, xOwner(item))]
        : PARTS[key](item, ownerOf(reading, platform), reading),
    );
  },
};

export const xArchiveNote: JsonFormat = {
  name: NAME,
  matches: (value) => 'noteTweetId' in objectAt(value.noteTweet),
  read(value, _line, reading) {
    keepLongPost(reading, objectAt(value.noteTweet));
    reading.mayBeEmpty = true;
    reading.pass('whole texts for the long posts in tweets.js');
  },
};

function accountIdOf(item: Payload): string {
  return requiredId(item.accountId, 'the account');
}
