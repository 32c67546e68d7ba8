// Bluesky's Jetstream, on its first wire and on the second, which wraps a flat event in `payload`.
import type { DeleteTarget, SocialRecord } from '../../model/records.ts';
import { blueskyPost, blueskyTime, postAddress } from './bluesky-post.ts';
import { blueskyHandle } from './bluesky-views.ts';
import { isoOf, isPayload, numberOf, objectAt, type Payload, requiredId, stringOf } from './payload.ts';

const platform = 'bluesky';

/** What a delete in each collection removes. */
const COLLECTIONS = new Map<unknown, DeleteTarget>([
  ['app.bsky.feed.post', 'post'],
  ['app.bsky.feed.repost', 'post'],
  ['app.bsky.feed.like', 'like'],
  ['app.bsky.graph.follow', 'follow'],
]);

/** States of a relay's link to the account, not of the account. */
const STILL_SHOWN = new Set<unknown>(['desynchronized', 'throttled']);

export function eventIn(message: Payload): Payload {
  return isPayload(message.payload) ? message.payload : message;
}

/** It says that what was held of the account may no longer be so. */
export function isSync(event: Payload): boolean {
  return isPayload(event.sync) || Boolean(stringOf(event.$type)?.endsWith('#sync'));
}

/**
 * Empty for an event that says nothing of posts, likes, follows or users. A sync hides an account until it next
 * writes or its state is told; `synced` holds those accounts from one event to the next.
 */
export function jetstreamRecords(message: Payload, synced?: Set<string>): SocialRecord[] {
  const event = eventIn(message);
  const did = stringOf(event.did);
  if (!did) return [];
  const seenMs = (numberOf(event.time_us) ?? Date.parse(stringOf(event.time) ?? '') * 1000) / 1000;
  const handle = blueskyHandle(objectAt(event.identity));
  if (handle) return [{ type: 'user', platform, id: did, handle, seenAt: isoOf(seenMs) }];
  const state = (active: boolean): SocialRecord => ({
    type: 'account',
    platform,
    id: did,
    active,
    seenAt: isoOf(seenMs),
  });
  const { active, status } = objectAt(event.account);
  if (active !== true && STILL_SHOWN.has(status)) return [];
  if (typeof active === 'boolean' || status) {
    synced?.delete(did);
    return [state(active === true)];
  }
  if (isSync(event)) {
    synced?.add(did);
    return [state(false)];
  }
  const records = commitRecords(isPayload(event.commit) ? event.commit : event, did, seenMs);
  return records.length > 0 && synced?.delete(did) ? [state(true), ...records] : records;
}

export function commitRecords(commit: Payload, did: string, seenMs: number): SocialRecord[] {
  const { collection } = commit;
  const target = COLLECTIONS.get(collection);
  if (!target) return [];
  const id = `at://${did}/${collection}/${requiredId(commit.rkey, 'the commit')}`;
  if (commit.operation === 'delete') return [{ type: 'delete', platform, id, target }];
  const record = objectAt(commit.record);
  if (collection === 'app.bsky.feed.post') {
    const editedAt = commit.operation === 'update' ? isoOf(seenMs) : undefined;
    return [{ ...blueskyPost(id, record, seenMs), editedAt }];
  }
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
  const createdAt = blueskyTime(record, seenMs);
  const via = stringOf(objectAt(record.via).uri);
  return [{ type: 'post', platform, id, authorId: did, createdAt, repostOf: postId, via }];
}
