import { SwaygraphError } from '../../../model/errors.ts';
import { instantOf } from '../../../model/options.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import { explanation } from '../../networks/api/request.ts';
import { RECENT_MS, X_FIELDS } from '../../networks/api/x.ts';
import { objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import { xV2Records, xV2User } from '../../networks/x-v2.ts';
import {
  type Batches,
  type Feed,
  followRecords,
  mainPost,
  type Network,
  type NetworkContext,
  remembered,
} from '../network.ts';
import type { CollectSettings } from '../options.ts';
import { pages } from '../paging.ts';
import { XApi } from './api.ts';
import { foundIn } from './found.ts';
import { lookUpPosts, lookUpUsers, rereadPosts } from './lookups.ts';
import { xQuery } from './query.ts';

const USER_FIELDS = { 'user.fields': X_FIELDS['user.fields'] };
const MAX_FOLLOWERS_PAGE = 1000;

export function openX(settings: CollectSettings, context: NetworkContext): Network {
  const api = new XApi(settings, context);
  const scopeFor = (timeMs: number) =>
    (settings.archive ?? timeMs < context.clock.nowMs() - RECENT_MS) ? 'all' : 'recent';
  const account = remembered(async (name): Promise<UserRecord> => {
    api.affordable(1);
    const path = /^\d+$/.test(name) ? name : `by/username/${encodeURIComponent(name)}`;
    const reply = objectAt(await api.client.get(`/2/users/${path}`, USER_FIELDS));
    const user = xV2User(objectAt(reply.data));
    if (!user)
      throw new SwaygraphError('not-found', `X gave no account${explanation(JSON.stringify(reply))}.`);
    return user;
  });
  const feed = (name: string, read: (...span: Parameters<Feed['read']>) => AsyncIterable<Payload>): Feed => ({
    name,
    async *read(span) {
      for await (const reply of read(span)) yield foundIn(reply, context);
    },
  });

  /** What answers or reposts a post, and so came after it. */
  async function* following(query: string, { createdAt = '' }: PostRecord): Batches {
    const sinceMs = Date.parse(createdAt) || 0;
    for await (const reply of api.search(query, scopeFor(sinceMs), {
      sinceMs,
      untilMs: Number.POSITIVE_INFINITY,
    }))
      yield xV2Records(reply);
  }

  async function* followers(userId: string): Batches {
    let count = 0;
    for await (const users of pages(async (token) => {
      const size = api.affordable(Math.min(MAX_FOLLOWERS_PAGE, Math.max(1, settings.maxFollows - count)));
      const query = { ...USER_FIELDS, max_results: size, pagination_token: token };
      const { data, meta } = objectAt(
        await api.client.get(`/2/users/${encodeURIComponent(userId)}/followers`, query),
      );
      return { items: objectsOf(data), next: stringOf(objectAt(meta).next_token) };
    })) {
      count += users.length;
      yield users
        .flatMap((user) => xV2User(user) ?? [])
        .flatMap((user) => followRecords(userId, user, 'followers'));
    }
  }

  return {
    host: api.client.address.host,
    budget: api.budget,
    account,
    search(query) {
      const scope = scopeFor(instantOf(settings.since ?? settings.until ?? ''));
      const text = xQuery(query, scope);
      return [feed(`the search for ${text}`, (span) => api.search(text, scope, span))];
    },
    postsOf: (name) => [
      feed(`the posts of ${name}`, async function* (span) {
        yield* api.timeline((await account(name)).id, span);
      }),
    ],
    profiles: (userIds) => lookUpUsers(api, userIds),
    async thread(id, thread) {
      // Search may leave out the root.
      for await (const reply of lookUpPosts(api, [id])) thread.add(xV2Records(reply));
      const root = mainPost(thread.records);
      for await (const records of following(`conversation_id:${id}`, root ?? { type: 'post', id })) {
        thread.add(records);
        if (thread.room <= 0) return;
      }
    },
    reposts: (post) => following(`retweets_of_tweet_id:${post.id}`, post),
    follows: (userId) => [followers(userId)],
    reread: (posts) => rereadPosts(api, posts, context),
  };
}
