// Trends as server-sent events.
import { once, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Response } from 'express';
import type { TrendsSettings } from '../../../analyses/trends/schemas.ts';
import type { Live } from '../../../live/live.ts';
import { SwaygraphError } from '../../../model/errors.ts';
import type { Service } from '../../../service/service.ts';

const MAX_LISTENERS = 200;
/** How often to look for what no batch announces: another process's writes, or a broken connection. */
const POLL_MS = 2000;
/** Proxies close a connection that stays silent. */
const HEARTBEAT_MS = 15_000;
const HEADERS = {
  'Content-Type': 'text/event-stream',
  'Cache-Control': 'no-store',
  'X-Accel-Buffering': 'no',
};

/** Until the caller leaves or the service closes. A caller who reads slowly skips to the newest state. */
export async function pushTrends(
  service: Service,
  live: Live,
  options: TrendsSettings,
  response: Response,
): Promise<void> {
  if (live.listeners.size >= MAX_LISTENERS) {
    throw new SwaygraphError('unavailable', `${MAX_LISTENERS} callers are listening already.`);
  }
  const signal = whileOpen(service, response);
  let wake = () => {};
  const listener = () => wake();
  live.listeners.add(listener);
  signal.addEventListener('abort', listener);
  try {
    for (let last = { event: '', batches: 0, atMs: 0 }; !signal.aborted; ) {
      const { batches } = live;
      const startedMs = performance.now();
      const event = await nextEvent(service, live, options, signal, response.headersSent);
      const tookMs = performance.now() - startedMs;
      const isNews = event !== last.event || batches !== last.batches;
      if (!response.headersSent) response.writeHead(200, HEADERS);
      if (isNews || startedMs - last.atMs > HEARTBEAT_MS) {
        if (!response.write(isNews ? event : ':\n\n')) await once(response, 'drain', { signal });
        last = { event, batches, atMs: startedMs };
      }
      // Resting as long as the answer took leaves at least half of the time to storing posts.
      await sleep(tookMs, undefined, { signal });
      if (live.batches !== batches) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, POLL_MS);
        wake = () => resolve(clearTimeout(timer));
      });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    live.listeners.delete(listener);
  }
  // A caller who has stopped reading must not hold up a shutdown.
  if (response.writableNeedDrain) response.destroy();
  else response.end();
}

/** A failure before the first event is an ordinary HTTP error. */
async function nextEvent(
  service: Service,
  live: Live,
  options: TrendsSettings,
  signal: AbortSignal,
  hasBegun: boolean,
): Promise<string> {
  try {
    // Read first, so that the trends hold at least the posts that the states tell of.
    const streams = await live.statuses();
    const report = JSON.parse(String(await service.answer('trends', options, { signal })));
    return `data: ${JSON.stringify({ ...report, streams })}\n\n`;
  } catch (error) {
    if (!hasBegun || !(error instanceof SwaygraphError)) throw error;
    return `event: problem\ndata: ${JSON.stringify({ detail: error.message })}\n\n`;
  }
}

/** Unlike a caller's own signal, this one has no time-out. */
export function whileOpen({ closing }: Service, response: Response): AbortSignal {
  const controller = new AbortController();
  const end = () => {
    closing.removeEventListener('abort', end);
    controller.abort();
  };
  setMaxListeners(0, closing);
  closing.addEventListener('abort', end);
  response.once('close', end);
  if (closing.aborted || response.closed) end();
  return controller.signal;
}
