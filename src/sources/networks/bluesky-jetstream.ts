// Bluesky's Jetstream, on its first wire and on the second, which wraps a flat event in `payload`.
import type { DeleteTarget, SocialRecord } from '../../model/records.ts';
import { blueskyPost, blueskyTime, postAddress } from './bluesky-post.ts';
import { blueskyHandle } from './bluesky-views.ts';
import { isPayload, numberOf, objectAt, type Payload, requiredId, stringOf } from './payload.ts';

const platform = 'bluesky';

/** What a delete in each collection removes. */
const COLLECTIONS = new Map<unknown, DeleteTarget>([
  ['app.bsky.feed.post', 'post'],
  ['app.bsky.feed.repost', 'post'],
  ['app.bsky.feed.like', 'like'],
  ['app.bsky.graph.follow', 'follow'],
]);

/** Empty for an event that says nothing of posts, likes, follows or users. */
export function jetstreamRecords(message: Payload): SocialRecord[] {
  const event = isPayload(message.payload) ? message.payload : message;
  const did = stringOf(event.did);
  if (!did) return [];
  const handle = blueskyHandle(objectAt(event.identity));
  if (handle) return [{ type: 'user', platform, id: did, handle }];
  if (objectAt(event.account).status === 'deleted')
    return [{ type: 'delete', platform, id: did, target: 'user' }];
  const seenMs = (numberOf(event.time_us) ?? Date.parse(stringOf(event.time) ?? '') * 1000) / 1000;
  return commitRecords(isPayload(event.commit) ? event.commit : event, did, seenMs);
}

function commitRecords(commit: Payload, did: string, seenMs: number): SocialRecord[] {
  const { collection } = commit;
  const target = COLLECTIONS.get(collection);
  if (!target) return [];
  const id = `at://${did}/${collection}/${requiredId(commit.rkey, 'the commit')}`;
  if (commit.operation === 'delete') return [{ type: 'delete', platform, id, target }];
  const record = objectAt(commit.record);
  if (collection === 'app.bsky.feed.post') return [blueskyPost(id, record, seenMs)];
  if (target === 'follow') {
    return [
      {
        type: 'follow',
        platform,
        id,
        followerId: did,
        followeeId: requiredId(record.subject, 'the followee'),
      },
    ];
  }
  const postId = postAddress(objectAt(record.subject));
  if (!postId) return [];
  if (target === 'like') return [{ type: 'like', platform, id, userId: did, postId }];
  return [
    { type: 'post', platform, id, authorId: did, createdAt: blueskyTime(record, seenMs), repostOf: postId },
  ];
}
