import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord, UserRecord } from '../../../model/records.ts';
import type { ApiClient } from '../../networks/api/client.ts';
import { isPrivateStatus, mastodonRecords, mastodonUser } from '../../networks/mastodon.ts';
import {
  identifierOf,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  stringOf,
} from '../../networks/payload.ts';
import { type Batches, followRecords, type Network, type NetworkContext } from '../network.ts';
import type { CollectSettings } from '../options.ts';
import { searchesFor } from '../searches.ts';
import { downloadMastodon } from '../threads/mastodon.ts';
import { accountFeed, searchFeed } from './feeds.ts';
import { rereadStatuses, serverIdsOf } from './reread.ts';
import { accountPath, lookUp, MastodonServer } from './server.ts';

const ACCOUNTS_PER_PAGE = 80;
const MAX_BOOST_PAGES = 5;

export function openMastodon({ address }: CollectSettings, context: NetworkContext): Network {
  const server = new MastodonServer(address, context);
  return {
    host: server.api.address.host,
    account: async (name) => userOf(await server.account(name)),
    search: (query) => searchesFor(query).map((search) => searchFeed(server, search)),
    postsOf: (name) => [accountFeed(server, name)],
    async thread(id, thread) {
      const missing = await downloadMastodon(server.api, id, thread);
      context.miss('counted replies that the server did not give', missing);
    },
    reposts: (post) => boosts(server, post),
    follows: (userId) => [follows(server, userId, 'followers'), follows(server, userId, 'following')],
    reread: (posts, isFromHere) => rereadStatuses(server, posts, isFromHere),
  };
}

function userOf(account: Payload): UserRecord {
  const user = mastodonUser(account);
  if (!user) throw new SwaygraphError('not-found', 'The server gave an account without a name.');
  return user;
}

/** The list of boosters has no times, so each boost is looked for among its account's statuses. */
async function* boosts(server: MastodonServer, post: PostRecord): Batches {
  const { api, context } = server;
  const id = serverIdsOf(post).at(-1) as string;
  const path = `/api/v1/statuses/${encodeURIComponent(id)}/reblogged_by`;
  for await (const accounts of server.list(api, path, { limit: ACCOUNTS_PER_PAGE })) {
    for (const account of accounts) {
      const user = userOf(account);
      const boost = context.hidden.has(user.id) ? undefined : await boostBy(server, account, id);
      if (!boost && !context.hidden.has(user.id)) context.miss('boosts that were not found on their account');
      yield boost && !isPrivateStatus(boost) ? mastodonRecords(boost) : [user];
    }
  }
}

/** Walks forward from the boosted status, since most boosts come soon after it. */
async function boostBy({ api }: MastodonServer, account: Payload, id: string): Promise<Payload | undefined> {
  for (let page = 0, after: string | undefined = id; page < MAX_BOOST_PAGES && after; page++) {
    const statuses = objectsOf(await api.get(accountPath(account, 'statuses'), { min_id: after, limit: 40 }));
    const boost = statuses.find(({ reblog }) => identifierOf(objectAt(reblog).id) === id);
    if (boost) return boost;
    after = identifierOf(statuses[0]?.id);
  }
  return undefined;
}

/** Only an account's home server knows its whole lists. When that cannot be asked, the user's gives its part. */
async function* follows(server: MastodonServer, userId: string, side: 'followers' | 'following'): Batches {
  const { context, others } = server;
  const known = await server.account(userId);
  let source: { api: ApiClient; account: Payload } = { api: server.api, account: known };
  const home = stringOf(known.acct)?.includes('@') ? stringOf(known.url) : undefined;
  try {
    if (home) source = await others.ask(home, async (api) => ({ api, account: await lookUp(api, userId) }));
  } catch (error) {
    if (!(error instanceof SwaygraphError)) throw error;
    context.miss(`lists of follows beyond what ${server.api.address.host} knows`);
  }
  if (context.hidden.has(userId)) return;
  let isEmpty = true;
  const path = accountPath(source.account, side);
  for await (const accounts of server.list(source.api, path, { limit: ACCOUNTS_PER_PAGE })) {
    isEmpty = false;
    const users = accounts.map(userOf);
    // Another server leaves the domain off the handles of its own accounts.
    const named = source.api === server.api ? users : users.map((user) => ({ ...user, handle: user.id }));
    yield named.flatMap((user) => followRecords(userId, user, side));
  }
  if (isEmpty && numberOf(source.account[`${side}_count`])) context.miss('lists of follows that are hidden');
}
