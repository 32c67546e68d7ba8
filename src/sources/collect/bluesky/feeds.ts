import { SwaygraphError } from '../../../model/errors.ts';
import { wordsOf } from '../../../model/query/words.ts';
import type { SocialRecord } from '../../../model/records.ts';
import { Refusal } from '../../networks/api/request.ts';
import type { Query } from '../../networks/api/settings.ts';
import { didOf } from '../../networks/bluesky-post.ts';
import { blueskyFeedRecords, blueskyPostRecords } from '../../networks/bluesky-views.ts';
import { isoOf, numberOf, objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import { CutShort, type Feed, type Found, foundAmong, mainPost, type Span } from '../network.ts';
import { pages, pagesByTime } from '../paging.ts';
import { cannotSearch, type Search, textsOf, valuesOf } from '../searches.ts';
import { type BlueskyClients, listOf, PAGE_SIZE } from './clients.ts';

const LOGIN_ADVICE = 'Set BLUESKY_HANDLE and BLUESKY_APP_PASSWORD to search with a login.';

export function authorFeed({ appView, context }: BlueskyClients, actor: string): Feed {
  return {
    name: `the posts of ${actor}`,
    async *read() {
      for await (const items of listOf(appView, 'app.bsky.feed.getAuthorFeed', { actor }, 'feed'))
        yield foundAmong(items, context, (item) =>
          foundOf(objectAt(item.post), blueskyFeedRecords(item), objectAt(item.reason)),
        );
    },
  };
}

export function searchFeed(clients: BlueskyClients, search: Search): Feed {
  const [author] = valuesOf(search, 'from');
  const terms = [...textsOf(search), ...valuesOf(search, 'hashtag').map((tag) => `#${tag}`)];
  if (terms.length === 0 && author) return authorFeed(clients, author);
  const mentions = valuesOf(search, 'mention').map((name) => `mentions:${name}`);
  // Bluesky's `domain:` may not take the hosts below it, so it is sent only when nothing else can be.
  const domains = terms.length + mentions.length > 0 ? [] : valuesOf(search, 'domain');
  const parts = [...terms, ...mentions.slice(0, 1), ...domains.slice(0, 1).map((host) => `domain:${host}`)];
  if (parts.length === 0)
    throw cannotSearch('Bluesky', 'a word, a phrase, a hashtag, an @account, from: or domain:');
  const q = [...parts, ...(author ? [`from:${author}`] : [])].join(' ');
  const lang = valuesOf(search, 'lang')[0]?.split('-')[0];
  const phrases = terms.filter((term) => term.startsWith('"')).map((term) => wordsOf(term).join(' '));

  async function* read(span: Span): AsyncGenerator<Found[]> {
    let isEmpty = true;
    for await (const page of results(clients, { q, lang }, span)) {
      isEmpty = false;
      yield page;
    }
    if (!isEmpty || phrases.length === 0) return;
    // Bluesky's own server software, when it has no search service, takes quotation marks for text.
    let isProven = false;
    for await (const page of results(clients, { q: q.replaceAll('"', ''), lang }, span)) {
      isProven ||= page.some((found) => hasPhrases(found, phrases));
      if (!isProven) return;
      yield page;
    }
  }
  return { name: `the search for ${q}${lang ? ` lang:${lang}` : ''}`, read };
}

function hasPhrases({ records }: Found, phrases: string[]): boolean {
  const text = wordsOf(mainPost(records)?.text ?? '').join(' ');
  return phrases.every((phrase) => text.includes(phrase));
}

/** Cursors end at 10,000 results, and without a login after the first page. Time goes on from there. */
async function* results(clients: BlueskyClients, query: Query, span: Span): AsyncGenerator<Found[]> {
  const api = await clients.search();
  let refusal: SwaygraphError | undefined;
  async function* pass(untilMs: number): AsyncGenerator<Found[]> {
    const asked = { ...query, sort: 'latest', since: isoOf(span.sinceMs), until: isoOf(untilMs) };
    const takesCursors = !(refusal instanceof Refusal && refusal.status === 403);
    let hasBegun = false;
    try {
      yield* pages(async (cursor) => {
        const parameters = { ...asked, limit: PAGE_SIZE, cursor };
        const reply = objectAt(await api.get('/xrpc/app.bsky.feed.searchPosts', parameters));
        hasBegun = true;
        const items = foundAmong(objectsOf(reply.posts), clients.context, (view) =>
          foundOf(view, blueskyPostRecords(view)),
        );
        return { items, next: takesCursors || items.length === 0 ? stringOf(reply.cursor) : undefined };
      });
    } catch (error) {
      const status = error instanceof Refusal ? error.status : 0;
      if (hasBegun && (error instanceof CutShort || [400, 403].includes(status)))
        refusal = error as SwaygraphError;
      else if (clients.credentials || ![401, 403].includes(status)) throw error;
      else throw new SwaygraphError('usage', `${api.address.host} refuses the search. ${LOGIN_ADVICE}`);
    }
  }
  const onTie = () => clients.context.miss('moments with more posts than a search gives');
  const takesTimes = yield* pagesByTime(pass, { untilMs: span.untilMs, tickMs: 1, onTie });
  if (!takesTimes && refusal) throw new CutShort(`${refusal.message} It does not search by time either.`);
}

/** Lists are sorted by the earlier of the time that the client claims and the time of indexing. */
function foundOf(view: Payload, records: SocialRecord[], reason: Payload = {}): Found {
  const times = reason.by ? [reason.indexedAt] : [view.indexedAt, objectAt(view.record).createdAt];
  const parent = stringOf(objectAt(view.record, 'reply', 'parent').uri);
  const hasThread = !reason.by && (parent !== undefined || numberOf(view.replyCount) !== 0);
  return {
    id: String(mainPost(records)?.id),
    timeMs: Math.min(...times.map((time) => Date.parse(String(time))).filter(Number.isFinite)),
    records,
    answered: didOf(parent),
    conversation: hasThread ? stringOf(view.uri) : undefined,
  };
}
