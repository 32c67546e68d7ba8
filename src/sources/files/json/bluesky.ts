import type { SocialRecord } from '../../../model/records.ts';
import { eventIn, jetstreamRecords } from '../../networks/bluesky-jetstream.ts';
import {
  blueskyFeedRecords,
  blueskyPostRecords,
  blueskyUser,
  threadNodes,
} from '../../networks/bluesky-views.ts';
import {
  isPayload,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
  stringOf,
} from '../../networks/payload.ts';
import type { JsonFormat } from './format.ts';

/** A scraper's posts may have their author's `did` and `handle` too, and its profiles other names for the counts. */
const PROFILE_KEY =
  /^(?:\$type|pyType|did|handle|displayName|description|pronouns|website|avatar|banner|(?:followers|follows|posts)Count|associated|joinedViaStarterPack|(?:indexed|created)At|viewer|labels|pinnedPost|verification|status)$/;

function isView(value: unknown): boolean {
  const { uri, record, value: listed } = objectAt(value);
  return stringOf(uri)?.startsWith('at://') === true && 'text' in objectAt(record ?? listed);
}

export const jetstream: JsonFormat = {
  name: 'Bluesky Jetstream',
  matches: (value) =>
    ('did' in value && 'kind' in value && !('text' in value)) ||
    stringOf(objectAt(value.payload ?? value).$type)?.includes('jetstream') === true,
  omits: ['counts'],
  accountOf: (value) => stringOf(eventIn(value).did),
  read: (value, line, reading) => reading.row(line, () => jetstreamRecords(value, reading.syncedAccounts)),
};

/** Tap, Bluesky's tool for following chosen repositories, sends records and identities. */
export const tapEvent: JsonFormat = {
  name: 'Bluesky Tap',
  matches: ({ type, record, identity, user }) =>
    type === 'record'
      ? 'collection' in objectAt(record)
      : type === 'identity' && 'did' in objectAt(identity ?? user),
  omits: ['counts'],
  read({ record, identity, user }, line, reading) {
    const { did, action, ...commit } = objectAt(record ?? identity ?? user);
    reading.row(line, () => {
      if (record) return repositoryRecords(requiredId(did, 'the account'), { ...commit, operation: action });
      return jetstreamRecords(
        commit.status && commit.status !== 'active' ? { did, account: commit } : { did, identity: commit },
      );
    });
  },
};

/** One record of an account's repository, or its deletion. */
export function repositoryRecords(did: string, commit: Payload): SocialRecord[] {
  if (commit.collection !== 'app.bsky.actor.profile') return jetstreamRecords({ did, commit });
  return [
    { type: 'user', platform: 'bluesky', id: did, name: stringOf(objectAt(commit.record).displayName) },
  ];
}

export const blueskyView: JsonFormat = {
  name: 'Bluesky posts',
  matches: isView,
  trial: blueskyPostRecords,
  read: (value, line, reading) => reading.row(line, () => blueskyPostRecords(value)),
};

export const blueskyFeedItem: JsonFormat = {
  name: 'Bluesky feed',
  matches: (value) => isView(value.post),
  read: (value, line, reading) => reading.row(line, () => blueskyFeedRecords(value)),
};

export const blueskyThread: JsonFormat = {
  name: 'Bluesky thread',
  matches: (value) =>
    isView(objectAt(value.thread).post) || (isView(value.post) && ('replies' in value || 'parent' in value)),
  read(value, line, reading) {
    for (const { post, replies } of threadNodes(objectAt(value.thread ?? value))) {
      if (!isPayload(post)) {
        reading.pass('blocked or deleted posts');
        continue;
      }
      reading.row(line, () => blueskyPostRecords(post));
      const absent = (numberOf(post.replyCount) ?? 0) - objectsOf(replies).length;
      if (absent > 0) reading.note('replies that the thread counts but does not hold', absent);
    }
  },
};

export const blueskyProfile: JsonFormat = {
  name: 'Bluesky profiles',
  matches: (value) =>
    'did' in value && 'handle' in value && Object.keys(value).every((key) => PROFILE_KEY.test(key)),
  read: (value, line, reading) => reading.row(line, () => usersOf(value)),
};

export const blueskyFollows: JsonFormat = {
  name: 'Bluesky follows',
  matches: (value) => 'did' in objectAt(value.subject) && Array.isArray(value.followers ?? value.follows),
  read(value, line, reading) {
    for (const profile of objectsOf(value.followers ?? value.follows)) {
      reading.row(line, (): SocialRecord[] => {
        const pair = [...usersOf(profile), ...usersOf(objectAt(value.subject))];
        const [followerId, followeeId = ''] = (value.followers ? pair : pair.reverse()).map(({ id }) => id);
        return [...pair, { type: 'follow', platform: 'bluesky', followerId: followerId ?? '', followeeId }];
      });
    }
  },
};

function usersOf(profile: Payload) {
  return [blueskyUser(profile) ?? []].flat();
}
