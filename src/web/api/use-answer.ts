import { useEffect, useState } from 'preact/hooks';
import { useShared } from '../lib/shared.ts';
import { apiUrl, dataVersion, type Parameters, request } from './client.ts';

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
    request(url, { signal })
      .then((response) => response.json())
      .then(
        (data) => signal.aborted || setLast({ question, data }),
        (error) => signal.aborted || setLast({ question, error }),
      );
    return () => controller.abort();
  }, [url, question]);

  const isLoading = last.question !== question;
  const error = isLoading ? undefined : last.error;
  return { url, data: last.data, error, isLoading, retry: () => setAttempt(attempt + 1) };
}
