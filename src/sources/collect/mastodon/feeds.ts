import { SwaygraphError } from '../../../model/errors.ts';
import { DAY_MS } from '../../../model/time.ts';
import { feedWarning } from '../../networks/api/mastodon.ts';
import type { Query } from '../../networks/api/settings.ts';
import { mastodonRecords } from '../../networks/mastodon.ts';
import { identifierOf, objectAt, objectsOf, type Payload, requiredId } from '../../networks/payload.ts';
import { type Feed, type Found, foundAmong, mainPost, type Span } from '../network.ts';
import { pages } from '../paging.ts';
import { cannotSearch, type Search, textsOf, valuesOf } from '../searches.ts';
import { accountPath, type MastodonServer } from './server.ts';

const PAGE_SIZE = 40;
/** A server drops further tags in silence. */
const MAX_OTHER_TAGS = 4;
/** How long after its creation a status may plausibly reach another server. */
const MAX_DELIVERY_MS = 7 * DAY_MS;

export function accountFeed(server: MastodonServer, name: string): Feed {
  return {
    name: `the posts of ${name}`,
    async *read(span) {
      yield* timeline(server, accountPath(await server.account(name), 'statuses'), {}, span);
    },
  };
}

export function searchFeed(server: MastodonServer, search: Search): Feed {
  const [author] = valuesOf(search, 'from');
  const [tag, ...others] = valuesOf(search, 'hashtag');
  if (author) return accountFeed(server, author);
  if (tag) return hashtagFeed(server, tag, others.slice(0, MAX_OTHER_TAGS));
  const texts = textsOf(search);
  if (texts.length === 0)
    throw cannotSearch('Mastodon', 'a hashtag, from:, or with a token a word or phrase');
  if (server.hasToken) return textFeed(server, texts.join(' '));
  throw new SwaygraphError(
    'usage',
    'Mastodon does not search text without a token. Set MASTODON_TOKEN to one of this server with the scope read:search, or ask for a #hashtag or from: an account.',
  );
}

function hashtagFeed(server: MastodonServer, tag: string, others: string[]): Feed {
  return {
    name: `the timeline of #${[tag, ...others].join(' #')}`,
    async *read(span) {
      const { api, hasToken, context } = server;
      const warning = feedWarning(await server.configuration(), 'hashtag', {
        host: api.address.host,
        hasToken,
      });
      if (warning) context.warn(warning);
      yield* timeline(server, `/api/v1/timelines/tag/${encodeURIComponent(tag)}`, { 'all[]': others }, span);
    },
  };
}

function textFeed(server: MastodonServer, text: string): Feed {
  const query = { q: `${text} in:public`, type: 'statuses', limit: PAGE_SIZE };
  const from = (start: string | undefined) =>
    pages(async (maxId = start) => {
      const reply = await server.api.get('/api/v2/search', { ...query, max_id: maxId });
      const items = objectsOf(objectAt(reply).statuses);
      return { items, next: identifierOf(items.at(-1)?.id) };
    });
  return {
    name: `the search for ${text}`,
    read(span) {
      server.context.warn(
        'Mastodon’s search finds only authors who have opted in, and nothing on a server without a search index.',
      );
      return fromTime(server, from, span);
    },
  };
}

function timeline(server: MastodonServer, path: string, query: Query, span: Span): AsyncGenerator<Found[]> {
  const from = (maxId?: string) =>
    server.list(server.api, path, { ...query, limit: PAGE_SIZE, max_id: maxId });
  return fromTime(server, from, span);
}

/** Where the first page shows that ids tell the time, it jumps to the span. Elsewhere it pages down to it. */
async function* fromTime(
  server: MastodonServer,
  from: (maxId: string | undefined) => AsyncIterable<Payload[]>,
  { untilMs }: Span,
): AsyncGenerator<Found[]> {
  const found = (statuses: Payload[]) =>
    foundAmong(statuses, server.context, (status) => foundOf(server, status));
  for await (const statuses of from(undefined)) {
    if ((timeInId(statuses[statuses.length - 1]) ?? Number.NaN) >= untilMs) {
      for await (const later of from(String(BigInt(Math.ceil(untilMs)) << 16n))) yield found(later);
      return;
    }
    yield found(statuses);
  }
}

function foundOf(server: MastodonServer, status: Payload): Found {
  const id = requiredId(status.id, 'a status');
  const hasThread = !status.reblog && (status.in_reply_to_id || status.replies_count !== 0);
  const records = mastodonRecords(status);
  return {
    id: mainPost(records)?.id ?? id,
    timeMs: timeInId(status) ?? Date.parse(String(status.created_at)),
    records,
    answered: server.userIds.get(objectAt(status.reblog ?? status).in_reply_to_account_id),
    conversation: hasThread ? id : undefined,
  };
}

/** Mastodon's id is the time of arrival, shifted by 16 bits. Other servers that speak its API have other ids. */
function timeInId({ id, created_at }: Payload): number | undefined {
  if (!/^\d{15,20}$/.test(String(id))) return undefined;
  const timeMs = Number(BigInt(String(id)) >> 16n);
  const delayMs = timeMs - Date.parse(String(created_at));
  return delayMs > -60_000 && delayMs < MAX_DELIVERY_MS ? timeMs : undefined;
}
