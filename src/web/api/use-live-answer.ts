import { useEffect, useState } from 'preact/hooks';
import { Shared, useShared } from '../lib/shared.ts';
import { ApiError, apiUrl, type Parameters, request } from './client.ts';
import type { Answer } from './use-answer.ts';

const RECONNECT_MS = 2000;

// A browser allows a host six connections, so tabs in the background must let theirs go.
const isHidden = new Shared(document.hidden);
document.addEventListener('visibilitychange', () => isHidden.set(document.hidden));

export interface LiveAnswer<T> extends Answer<T> {
  isConnected: boolean;
}

/** Follows `route/stream`, and connects again after a break. The last answer stays on show meanwhile. */
export function useLiveAnswer<T>(route: string, parameters: Parameters, isPaused: boolean): LiveAnswer<T> {
  const streamUrl = apiUrl(`${route}/stream`, parameters);
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ streamUrl?: string; data?: T; error?: Error }>({});
  const isLoading = last.streamUrl !== streamUrl;
  const isWanted = !(useShared(isHidden) || isPaused) || isLoading;

  useEffect(() => {
    if (!isWanted) return;
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    readEvents<T>(streamUrl, controller.signal, (data) => setLast({ streamUrl, data })).catch((error) => {
      if (controller.signal.aborted) return;
      controller.abort();
      const isPassing = !(error instanceof ApiError) || error.isPassing;
      setLast((before) => ({
        streamUrl,
        error,
        data: before.streamUrl === streamUrl ? before.data : undefined,
      }));
      if (isPassing) timer = setTimeout(() => setAttempt(attempt + 1), RECONNECT_MS);
    });
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [streamUrl, attempt, isWanted]);

  return {
    url: apiUrl(route, parameters),
    data: last.data,
    error: isLoading || last.data ? undefined : last.error,
    isLoading,
    isConnected: !last.error,
    retry: () => setAttempt(attempt + 1),
  };
}

/** Server-sent events by fetch, since EventSource cannot send the token. It ends only by throwing. */
async function readEvents<T>(url: string, signal: AbortSignal, onData: (data: T) => void): Promise<never> {
  const { body } = await request(url, { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let unfinished = ''; ; ) {
    const { value } = (await reader?.read()) ?? {};
    if (value === undefined) throw new ApiError(0, 'The service has closed the connection.');
    const events = (unfinished + value).split('\n\n');
    unfinished = events.pop() ?? '';
    for (const event of events) {
      const data = /(?:^|\n)data: ?([^\n]*)/.exec(event)?.[1];
      if (!data) continue;
      if (/^event: ?problem$/m.test(event)) throw new ApiError(503, JSON.parse(data).detail);
      onData(JSON.parse(data));
    }
  }
}
