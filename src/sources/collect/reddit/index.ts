import { SwaygraphError } from '../../../model/errors.ts';
import { termsOf } from '../../../model/query/tree.ts';
import type { PostRecord } from '../../../model/records.ts';
import type { ApiClient } from '../../networks/api/client.ts';
import { REDDIT_CREDENTIALS, redditAccess } from '../../networks/api/reddit.ts';
import { addressOf } from '../../networks/api/settings.ts';
import { redditRecords, redditThings } from '../../networks/reddit.ts';
import type { Batches, Feed, Network, NetworkContext } from '../network.ts';
import type { CollectSettings } from '../options.ts';
import { inGroups } from '../paging.ts';
import { cannotSearch, type Search, searchesFor, textsOf, valuesOf } from '../searches.ts';
import { downloadReddit } from '../threads/reddit.ts';
import { ArcticShift } from './arctic-shift.ts';
import { listingFeeds } from './listings.ts';
import { noteHiddenAccounts } from './profiles.ts';

const platform = 'reddit';
const THINGS_PER_CALL = 100;
const GONE = new Set<unknown>(['[deleted]', '[removed]']);

export function openReddit(settings: CollectSettings, context: NetworkContext): Network {
  const { address, archive, since, until, refresh } = settings;
  const arcticShift = new ArcticShift(address, context);
  const wantsArchive = !refresh && (archive ?? (since ?? until) !== undefined);
  const hasCredentials = REDDIT_CREDENTIALS.every((name) => process.env[name]);
  let client: ApiClient | undefined;
  const api = () => (client ??= redditAccess(address)(context));
  const looksUpAll = settings.profiles && settings.with.includes('profiles');
  const named = new Set<string>();
  if (refresh || (looksUpAll && !wantsArchive)) api();
  if (looksUpAll && wantsArchive)
    context.warn('Arctic Shift does not say which accounts ask not to be indexed, so none is left out.');

  function feedsFor(search: Search): Feed[] {
    for (const name of valuesOf(search, 'from')) named.add(`@${name.toLowerCase()}`);
    const isScoped = search.some(({ kind }) => kind === 'forum' || kind === 'from');
    if (!isScoped && textsOf(search).length === 0)
      throw cannotSearch('Reddit', 'a word, a phrase, a forum as r/NAME, or from:');
    if (isScoped && wantsArchive) return arcticShift.feeds(search);
    if (archive || (wantsArchive && !hasCredentials)) {
      throw new SwaygraphError(
        'usage',
        'Arctic Shift searches only within a forum or an author. Add r/NAME or from:NAME to the query.',
      );
    }
    if (!hasCredentials && isScoped)
      context.onNotice?.('With dates, Arctic Shift is asked instead of Reddit, and that needs no login.');
    return listingFeeds(api(), search, context);
  }

  return {
    host: (wantsArchive ? arcticShift.api.address : addressOf('REDDIT_API_URL', address)).host,
    account: async (name) => ({ type: 'user', platform, id: `@${name}`, handle: name }),
    search(query) {
      if (termsOf(query).some(({ kind }) => kind === 'to'))
        throw new SwaygraphError(
          'usage',
          'Reddit does not say whom a comment answers, so to: cannot be applied.',
        );
      return searchesFor(query).flatMap(feedsFor);
    },
    postsOf: (name) => feedsFor([{ kind: 'from', value: name }]),
    async *profiles(userIds) {
      const asked = userIds.filter((id) => looksUpAll || named.has(id.toLowerCase()));
      if (client) yield* noteHiddenAccounts(client, asked, context);
    },
    thread: (id, thread) => (client ? downloadReddit(client, id, thread) : arcticShift.thread(id, thread)),
    reread: (posts) => reread(api(), posts, context),
  };
}

async function* reread(api: ApiClient, posts: PostRecord[], context: NetworkContext): Batches {
  for (const group of inGroups(posts, THINGS_PER_CALL)) {
    const things = redditThings(await api.get('/api/info', { id: group.map(({ id }) => id).join() }));
    context.miss('posts that Reddit does not show, as in a private forum', group.length - things.length);
    yield things.flatMap(({ kind, data }) =>
      GONE.has(data.body ?? data.selftext) || data.removed_by_category === 'deleted'
        ? ({ type: 'delete', platform, id: `${kind}_${data.id}` } as const)
        : redditRecords(data),
    );
  }
}
