// Bluesky's Jetstream, which needs no login and replays the last 36 hours.
import { SwaygraphError } from '../../model/errors.ts';
import { explanation, Refusal } from '../networks/api/request.ts';
import { addressOf, urlAt } from '../networks/api/settings.ts';
import { numberOf, objectAt, type Payload, stringOf } from '../networks/payload.ts';
import type { SourceSettings } from './options.ts';
import { type Arrival, DEFAULT_SILENCE_SECONDS, type Link, type Source, usualBackoffMs } from './source.ts';
import { type OpenSocket, openSocket } from './websocket.ts';

const REPLAY_MS = 36 * 3_600_000;

const WIRES = {
  v1: { path: '/subscribe', filter: 'wantedCollections' },
  v2: { path: '/xrpc/network.bsky.jetstream.subscribeEvents', filter: 'collections' },
};

const COLLECTIONS = {
  posts: 'app.bsky.feed.post',
  reposts: 'app.bsky.feed.repost',
  likes: 'app.bsky.feed.like',
  follows: 'app.bsky.graph.follow',
};

/** A sequence number is exact but belongs to its host, so the host is part of the source's name. */
interface Position {
  timeUs: number;
  sequence?: number;
}

export function blueskySource(settings: SourceSettings): Source {
  const {
    wire = 'v2',
    collections = ['posts', 'reposts'],
    silenceSeconds = DEFAULT_SILENCE_SECONDS,
  } = settings;
  const address = addressOf('BLUESKY_JETSTREAM_URL', settings.address);
  const { path, filter } = WIRES[wire];

  async function resume(from: Position | undefined, link: Link): Promise<OpenSocket> {
    const query = {
      [filter]: collections.map((name) => COLLECTIONS[name]),
      cursor: from?.sequence ?? from?.timeUs,
    };
    try {
      const socket = await openSocket(urlAt(address, path, query), { silenceSeconds, signal: link.signal });
      link.opened(from !== undefined && link.clock.nowMs() - from.timeUs / 1000 < REPLAY_MS);
      return socket;
    } catch (error) {
      const isTooOld = error instanceof Refusal && error.body.includes('CursorTooOld');
      if (!isTooOld || from?.sequence === undefined) throw error;
      // A time is never refused: the server moves it up to the oldest event that it holds.
      const socket = await resume({ timeUs: from.timeUs }, link);
      link.missed();
      return socket;
    }
  }

  async function* connect(link: Link): AsyncGenerator<Arrival> {
    let position: Position | undefined = link.cursor && JSON.parse(link.cursor);
    for await (const text of (await resume(position, link)).messages) {
      const message = text === '' ? undefined : link.events.parse(text);
      const event = objectAt(objectAt(message).payload ?? message);
      if (event.error)
        throw new SwaygraphError('unavailable', `${address.host} sent an error${explanation(text)}`);
      if (event.name === 'OutdatedCursor') link.missed();
      if (!event.did) yield { facts: [] };
      else {
        position = furthest(position, event);
        yield { facts: link.events.factsOf(message), raw: [text], cursor: JSON.stringify(position) };
      }
    }
  }

  return { name: `bluesky ${address.host}`, connect, backoffMs: usualBackoffMs };
}

/** A replay may start well before the cursor, which must not follow it back. */
function furthest(known: Position | undefined, event: Payload): Position | undefined {
  const timeUs = numberOf(event.time_us) ?? Date.parse(stringOf(event.time) ?? '') * 1000;
  const seen = { timeUs, sequence: numberOf(event.seq ?? event.cursor) };
  if (Number.isNaN(timeUs)) return known;
  if (!known || timeUs > known.timeUs) return seen;
  return timeUs === known.timeUs && (seen.sequence ?? 0) > (known.sequence ?? 0) ? seen : known;
}
