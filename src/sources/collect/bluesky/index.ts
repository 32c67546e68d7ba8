import { SwaygraphError } from '../../../model/errors.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { blueskyProfiles, isDid, PROFILES_PER_CALL } from '../../networks/api/bluesky-profiles.ts';
import { blueskyUser } from '../../networks/bluesky-views.ts';
import { objectAt } from '../../networks/payload.ts';
import { type Batches, followRecords, type Network, type NetworkContext, remembered } from '../network.ts';
import type { CollectSettings } from '../options.ts';
import { inGroups } from '../paging.ts';
import { searchesFor } from '../searches.ts';
import { BELOW_DELETED, downloadBluesky } from '../threads/bluesky.ts';
import { BlueskyClients, listOf } from './clients.ts';
import { authorFeed, searchFeed } from './feeds.ts';
import { BlueskyReposts } from './reposts.ts';
import { rereadPosts } from './reread.ts';

const LISTS = {
  followers: { method: 'app.bsky.graph.getFollowers', field: 'followers' },
  following: { method: 'app.bsky.graph.getFollows', field: 'follows' },
};

export function openBluesky({ address }: CollectSettings, context: NetworkContext): Network {
  const clients = new BlueskyClients(address, context);
  const { appView } = clients;
  const reposts = new BlueskyReposts(clients);

  async function* follows(actor: string, side: keyof typeof LISTS): Batches {
    for await (const profiles of listOf(appView, LISTS[side].method, { actor }, LISTS[side].field)) {
      const users = profiles.flatMap((profile) => blueskyUser(profile) ?? []);
      yield users.flatMap((user) => followRecords(actor, user, side));
    }
  }

  return {
    host: appView.address.host,
    account: remembered(async (actor) => {
      const user = blueskyUser(objectAt(await clients.profile(actor)));
      if (!user) throw new SwaygraphError('not-found', 'Bluesky has no such account.');
      return user;
    }),
    search: (query) => searchesFor(query).map((search) => searchFeed(clients, search)),
    postsOf: (name) => [authorFeed(clients, name)],
    async *profiles(userIds) {
      for (const group of inGroups(userIds.filter(isDid), PROFILES_PER_CALL)) {
        const users = await blueskyProfiles(appView, group);
        // An account that has a profile is active, whatever a stream heard of it before.
        yield users.flatMap((user): SocialRecord[] => [
          { type: 'account', platform: 'bluesky', id: user.id, active: true, ifHeld: true },
          user,
        ]);
      }
    },
    thread(uri, thread) {
      context.warn(BELOW_DELETED);
      return downloadBluesky(appView, uri, thread);
    },
    reposts: ({ id }) => reposts.of(id),
    follows: (did) => [follows(did, 'followers'), follows(did, 'following')],
    reread: (posts, isFromHere) => rereadPosts(clients, posts, isFromHere),
  };
}
