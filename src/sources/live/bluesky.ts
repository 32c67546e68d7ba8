// Bluesky's Jetstream, which needs no login and replays the last 36 hours.
import { SwaygraphError } from '../../model/errors.ts';
import type { Fact } from '../../model/facts.ts';
import { explanation, Refusal } from '../networks/api/request.ts';
import { addressOf, urlAt } from '../networks/api/settings.ts';
import { isSync } from '../networks/bluesky-jetstream.ts';
import { numberOf, objectAt, type Payload, stringOf } from '../networks/payload.ts';
import { profileCompleter } from './bluesky-profiles.ts';
import type { SourceSettings } from './options.ts';
import { type Arrival, DEFAULT_SILENCE_SECONDS, type Link, type Source, usualBackoffMs } from './source.ts';
import { type OpenSocket, openSocket } from './websocket.ts';

const REPLAY_MS = 36 * 3_600_000;
/** The network is never quiet for this long. */
const MAX_STEP_US = 10_000_000;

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
    const saved: Position | undefined = link.cursor && JSON.parse(link.cursor);
    yield* read(saved, link);
    link.onNotice?.(`${address.host} has numbered its events anew, so the stream resumes by time.`);
    // It is still the same break, which the server may yet say that it cannot cover.
    yield* read(saved && { timeUs: saved.timeUs }, { ...link, opened() {} });
  }

  /** Ends by throwing, unless the first event shows that the sequence number led to the wrong place. */
  async function* read(from: Position | undefined, link: Link): AsyncGenerator<Arrival> {
    let position = from;
    let isFirst = true;
    for await (const text of (await resume(from, link)).messages) {
      const message = text === '' ? undefined : link.events.parse(text);
      const event = objectAt(objectAt(message).payload ?? message);
      if (event.error)
        throw new SwaygraphError('unavailable', `${address.host} sent an error${explanation(text)}`);
      if (event.name === 'OutdatedCursor') link.missed();
      if (!event.did) yield { facts: [] };
      else {
        if (isFirst && from && hasSkipped(from, positionOf(event))) return;
        isFirst = false;
        position = furthest(position, positionOf(event));
        const facts = link.events.factsOf(message);
        yield {
          facts: isSync(event) ? facts.flatMap(withReturn) : facts,
          raw: [text],
          cursor: JSON.stringify(position),
        };
      }
    }
  }

  const completer = settings.profiles === false ? undefined : profileCompleter(address);
  return { name: `bluesky ${address.host}`, connect, completer, backoffMs: usualBackoffMs };
}

/** The account may next write long after this run, so it is let in again at once. */
function withReturn(fact: Fact): Fact[] {
  return fact.type === 'account'
    ? [fact, { ...fact, active: true, seenMs: fact.seenMs && fact.seenMs + 1 }]
    : [fact];
}

function positionOf(event: Payload): Position {
  const timeUs = numberOf(event.time_us) ?? Date.parse(stringOf(event.time) ?? '') * 1000;
  return { timeUs, sequence: numberOf(event.seq ?? event.cursor) };
}

/** A replay begins with the cursor's own event. Given a number past its newest, a server starts live in silence. */
function hasSkipped(from: Position, { timeUs, sequence }: Position): boolean {
  if (from.sequence === undefined || sequence === undefined || !(timeUs > from.timeUs)) return false;
  return sequence <= from.sequence || (sequence > from.sequence + 1 && timeUs - from.timeUs > MAX_STEP_US);
}

/** A replay may start well before the cursor, which must not follow it back. */
function furthest(known: Position | undefined, seen: Position): Position | undefined {
  const { timeUs } = seen;
  if (Number.isNaN(timeUs)) return known;
  if (!known || timeUs > known.timeUs) return seen;
  return timeUs === known.timeUs && (seen.sequence ?? 0) > (known.sequence ?? 0) ? seen : known;
}
