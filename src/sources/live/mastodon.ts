// A Mastodon server's public or hashtag streams. They have no replay, so the timelines fill in what they can.

import { SwaygraphError } from '../../model/errors.ts';
import { typedHashtag } from '../../model/hashtags.ts';
import { ApiClient } from '../networks/api/client.ts';
import { feedWarning, instanceConfiguration } from '../networks/api/mastodon.ts';
import { explanation, reasonOf } from '../networks/api/request.ts';
import { addressOf, bearer, required, urlAt } from '../networks/api/settings.ts';
import { isPrivateStatus } from '../networks/mastodon.ts';
import { identifierOf, objectAt, objectsOf, type Payload, stringOf } from '../networks/payload.ts';
import { Recount } from './mastodon-recount.ts';
import type { SourceSettings } from './options.ts';
import { type Arrival, DEFAULT_SILENCE_SECONDS, type Link, type Source, usualBackoffMs } from './source.ts';
import { openSocket } from './websocket.ts';

const RECOUNT_MINUTES = 60;
const PAGE_STATUSES = 40;
/** For all timelines together. Meanwhile the socket waits, and the server's patience is limited. */
const MAX_PAGES = 100;

export function mastodonSource(settings: SourceSettings): Source {
  const { silenceSeconds = DEFAULT_SILENCE_SECONDS } = settings;
  const address = addressOf('MASTODON_URL', settings.address);
  const headers = bearer(required('MASTODON_TOKEN')[0]);
  const tags = settings.hashtags?.map(typedHashtag);
  const timelines = tags?.map((tag) => `tag/${encodeURIComponent(tag)}`) ?? ['public'];
  const recount = new Recount((settings.recountMinutes ?? RECOUNT_MINUTES) * 60_000);

  async function* connect(link: Link): AsyncGenerator<Arrival> {
    const api = new ApiClient(address, headers, link);
    const configuration = await instanceConfiguration(api);
    const warning = feedWarning(configuration, tags ? 'hashtag' : 'live', {
      host: address.host,
      hasToken: true,
    });
    if (warning) link.onNotice?.(warning);
    // Large servers stream from another host. One that does not say streams from its own.
    const streaming = addressOf(
      'MASTODON_URL',
      stringOf(objectAt(configuration.urls).streaming) ?? address.href,
    );
    const url = urlAt(streaming, '/api/v1/streaming', { stream: tags ? undefined : 'public' });
    // One try, as the socket waits meanwhile.
    const recounting = new ApiClient(address, headers, link, { tries: 1 });
    const socket = await openSocket(url, { headers, silenceSeconds, signal: link.signal });
    for (const tag of tags ?? []) socket.send({ type: 'subscribe', stream: 'hashtag', tag });
    // Timelines do not show what was deleted or edited, so the gap stands even when they are read.
    link.opened(false);
    let newest = link.cursor;
    if (newest) yield* missedStatuses(api, timelines, newest, link);

    for await (const text of socket.messages) {
      const frame = objectAt(text === '' ? undefined : link.events.parse(text));
      if (frame.error)
        throw new SwaygraphError('unavailable', `${url.host} sent an error${explanation(text)}`);
      const hasStatus = frame.event === 'update' || frame.event === 'status.update';
      const status = objectAt(hasStatus && link.events.parse(String(frame.payload)));
      const isReadable = hasStatus ? status.id && isPublic(status, link) : frame.event && frame.payload;
      const facts = isReadable ? link.events.factsOf(frame) : [];
      if (frame.event === 'update' && facts.length > 0) {
        newest = later(newest, status);
        recount.add(String(status.id), link.clock.nowMs());
      }
      yield { facts, raw: facts.length > 0 ? [text] : [], cursor: newest };
      const recounted = await recount.due(recounting, link);
      if (recounted.length > 0) yield arrivalOf(recounted, link);
    }
  }

  return { name: `mastodon ${address.host}`, connect, backoffMs: usualBackoffMs };
}

/** With a token, a server also sends what only that user may see. */
function isPublic(status: Payload, link: Link): boolean {
  if (isPrivateStatus(status)) link.events.skip('a private post');
  return !isPrivateStatus(status);
}

function arrivalOf(statuses: Payload[], link: Link): Arrival {
  const kept = statuses.filter((status) => isPublic(status, link));
  const seenMs = link.clock.nowMs();
  const facts = kept.flatMap((status) => link.events.factsOf(status));
  return {
    facts: facts.map((fact) => (fact.type === 'post' || fact.type === 'user' ? { ...fact, seenMs } : fact)),
    raw: kept.map((status) => JSON.stringify(status)),
  };
}

async function* missedStatuses(
  api: ApiClient,
  timelines: string[],
  after: string,
  link: Link,
): AsyncGenerator<Arrival> {
  try {
    for (const timeline of timelines) {
      let from: string | undefined = after;
      for (let page = 0; page < MAX_PAGES / timelines.length; page++) {
        const statuses = objectsOf(
          await api.get(`/api/v1/timelines/${timeline}`, { min_id: from, limit: PAGE_STATUSES }),
        );
        const reached: string | undefined = statuses.reduce(later, from);
        if (reached === from) break;
        from = reached;
        yield arrivalOf(statuses, link);
      }
    }
  } catch (error) {
    link.signal.throwIfAborted();
    link.onNotice?.(`The missed statuses cannot be read: ${reasonOf(error)}`);
  }
}

/** Mastodon's ids sort by length, then as text. */
function later(known: string | undefined, status: unknown): string | undefined {
  const id = identifierOf(objectAt(status).id);
  if (!known || !id) return known ?? id;
  return id.length > known.length || (id.length === known.length && id > known) ? id : known;
}
