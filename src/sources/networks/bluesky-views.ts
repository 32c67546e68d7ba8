// What Bluesky's API answers: post views, feed items, threads and profiles.
import type { SocialRecord, UserRecord } from '../../model/records.ts';
import { blueskyPost, postAddress, repostStandIn } from './bluesky-post.ts';
import { isPayload, numberOf, objectAt, objectsOf, type Payload, requiredId, stringOf } from './payload.ts';

/** A post, its author, and the post that it quotes. */
export function blueskyPostRecords(view: Payload, context?: true): SocialRecord[] {
  const author = blueskyUser(objectAt(view.author));
  const seenMs = Date.parse(stringOf(view.indexedAt) ?? '');
  const post = blueskyPost(requiredId(view.uri, 'the post'), objectAt(view.record ?? view.value), seenMs);
  const likes = numberOf(view.likeCount);
  const embedded = objectAt(view.embed, 'record');
  const quoted = [embedded, objectAt(embedded.record)].filter((inner) => postAddress(inner) && inner.value);
  return [
    { ...post, authorId: author?.id ?? post.authorId, context, likes, reposts: numberOf(view.repostCount) },
    ...(author ? [author] : []),
    ...quoted.flatMap((inner) => blueskyPostRecords(inner, true)),
  ];
}

/** An item of a feed: a post or a repost of it, with the posts that it answers. */
export function blueskyFeedRecords({ post, reply, reason }: Payload): SocialRecord[] {
  const { root, parent } = objectAt(reply);
  const above = objectsOf([root, parent]).flatMap((view) =>
    view.record ? blueskyPostRecords(view, true) : [],
  );
  const { by, uri, indexedAt } = objectAt(reason);
  const reposter = blueskyUser(objectAt(by));
  const records = [...blueskyPostRecords(objectAt(post), reposter && true), ...above];
  if (!reposter) return records;
  const repostOf = requiredId(objectAt(post).uri, 'the post');
  const id = stringOf(uri) ?? repostStandIn(repostOf, reposter.id);
  const createdAt = stringOf(indexedAt);
  return [
    ...records,
    reposter,
    { type: 'post', platform: 'bluesky', id, authorId: reposter.id, createdAt, repostOf },
  ];
}

/** The node, its ancestors and all replies below it. A blocked or deleted node has no `post`. */
export function threadNodes(thread: Payload): Payload[] {
  const nodes = [thread];
  for (const { parent, replies } of nodes) {
    if (isPayload(parent)) nodes.push(parent);
    for (const reply of objectsOf(replies)) nodes.push(reply);
  }
  return nodes;
}

export function blueskyThreadRecords(thread: Payload): SocialRecord[] {
  return threadNodes(thread).flatMap(({ post }) => (isPayload(post) ? blueskyPostRecords(post) : []));
}

export function blueskyUser(profile: Payload): UserRecord | undefined {
  const id = stringOf(profile.did);
  if (id === undefined) return undefined;
  return {
    type: 'user',
    platform: 'bluesky',
    id,
    handle: blueskyHandle(profile),
    name: stringOf(profile.displayName),
    followers: numberOf(profile.followersCount),
    following: numberOf(profile.followsCount),
    posts: numberOf(profile.postsCount),
  };
}

/** Every account whose handle fails its check is given the same one. */
export function blueskyHandle({ handle }: Payload): string | undefined {
  return handle === 'handle.invalid' ? undefined : stringOf(handle);
}
