// The files of a Mastodon account's archive.
import { activityRecords, isPrivateActivity } from '../../networks/activity-pub.ts';
import { statusIdAt } from '../../networks/mastodon.ts';
import { objectAt, stringOf, stringsOf } from '../../networks/payload.ts';
import { knownOwner, mastodonOwner, ownerOf, setOwner } from '../archives/owner.ts';
import type { JsonFormat } from './format.ts';

const NAME = 'Mastodon archive';
const platform = 'mastodon';

export const mastodonActivity: JsonFormat = {
  name: NAME,
  // Older servers wrote no counts into an archive.
  omits: ['counts'],
  matches: ({ type, actor, object }) =>
    typeof actor === 'string' && (type === 'Announce' || (type === 'Create' && 'id' in objectAt(object))),
  read: (value, line, reading) =>
    reading.row(line, () =>
      isPrivateActivity(value)
        ? reading.leaveOutPrivate()
        : activityRecords(value, knownOwner(reading, platform)),
    ),
};

export const mastodonActor: JsonFormat = {
  name: NAME,
  matches: (value) => 'preferredUsername' in value && 'outbox' in value,
  read: (value, line, reading) => reading.row(line, () => [setOwner(reading, mastodonOwner(value))]),
};

export const mastodonLikes: JsonFormat = {
  name: NAME,
  matches: ({ id, orderedItems }) =>
    stringOf(id)?.endsWith('likes.json') === true && Array.isArray(orderedItems),
  read({ orderedItems }, line, reading) {
    reading.mayBeEmpty = true;
    for (const uri of stringsOf(orderedItems)) {
      reading.row(line, () => [
        { type: 'like', platform, userId: ownerOf(reading, platform).id, postId: statusIdAt(uri) },
      ]);
    }
  },
};
