import { useEffect, useState } from 'preact/hooks';
import { RELOADING } from '../../model/client-contract.ts';
import { useFilter } from '../lib/router.ts';
import { useShared } from '../lib/shared.ts';
import { apiUrl, dataVersion, type Parameters, request } from './client.ts';

const ASK_AGAIN_MS = 2000;
/** Under a stream a large graph is always being loaded again, so the asking must end. */
const MAX_ASKS_AGAIN = 60;

export interface Answer<T> {
  url: string;
  /** While a new answer loads, this is the one before it, so that the page does not jump. */
  data?: T;
  error?: Error;
  isLoading: boolean;
  retry(): void;
}

/** Asks the API, and again when the question or the data changes. Without a route it only waits. */
export function useAnswer<T>(route: string | undefined, parameters?: Parameters): Answer<T> {
  const url = route === undefined ? '' : apiUrl(route, parameters);
  const [attempt, setAttempt] = useState(0);
  const question = `${useShared(dataVersion)} ${attempt} ${url}`;
  const [last, setLast] = useState<{ question?: string; data?: T; error?: Error }>({});

  useEffect(() => {
    if (!url) return;
    const controller = new AbortController();
    const { signal } = controller;
    follow<T>(url, signal, (data) => setLast({ question, data })).catch(
      (error) => signal.aborted || setLast({ question, error }),
    );
    return () => controller.abort();
  }, [url, question]);

  const isLoading = last.question !== question;
  const error = isLoading ? undefined : last.error;
  return { url, data: last.data, error, isLoading, retry: () => setAttempt(attempt + 1) };
}

/** An answer about the posts that pass the filter. `parameters` may set a part of it aside. */
export function useAnalysis<T>(route: string | undefined, parameters?: Parameters): Answer<T> {
  return useAnswer(route, { ...useFilter(), ...parameters });
}

/** After this page has written, an answer from the older graph is shown only until there is a newer one. */
async function follow<T>(url: string, signal: AbortSignal, onData: (data: T) => void): Promise<void> {
  for (let asks = 0; asks <= MAX_ASKS_AGAIN; asks++) {
    const data = await (await request(url, { signal })).json();
    signal.throwIfAborted();
    onData(data);
    if (dataVersion.value === 0 || !data.warnings?.includes(RELOADING)) return;
    await new Promise((resolve) => setTimeout(resolve, ASK_AGAIN_MS));
  }
}
