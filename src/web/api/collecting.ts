// The run that collects posts. It is kept outside the views, as it goes on while the reader moves between them.
import type { CollectRunReply } from '../../http/endpoints/data-schemas.ts';
import type { CollectReport } from '../../live/collect/schemas.ts';
import { Shared } from '../lib/shared.ts';
import { apiUrl, dataVersion, request, withJson, write } from './client.ts';

const POLL_MS = 700;
const ROUTE = apiUrl('/collect');

export interface CollectRequest {
  network: string;
  query: string;
  maxPosts: number;
  since?: string;
  until?: string;
  with: string[];
}

interface State {
  /** What this tab last asked for. */
  asked?: CollectRequest;
  run?: CollectRunReply['run'];
  report?: CollectReport;
  error?: Error;
}

export const collecting = new Shared<State>({});
/** While this tab's own request is open, its reply is what ends the run. */
let isOwn = false;
let timer: ReturnType<typeof setTimeout> | undefined;

export async function startCollecting(asked: CollectRequest): Promise<void> {
  isOwn = true;
  collecting.set({ asked, run: { ...asked, posts: 0, follows: 0, reached: null, waiting: null } });
  timer = setTimeout(watchCollecting, POLL_MS);
  const outcome = await write<CollectReport>(ROUTE, withJson('POST', asked)).then(
    (report) => ({ report }),
    (error) => ({ error }),
  );
  isOwn = false;
  collecting.set({ asked, ...outcome });
}

export async function stopCollecting(): Promise<void> {
  await request(ROUTE, { method: 'DELETE' }).catch((error) => collecting.set({ ...collecting.value, error }));
}

/** Follows the service's run until it ends, whoever began it. */
export async function watchCollecting(): Promise<void> {
  const wasOwn = isOwn;
  const { run }: Partial<CollectRunReply> = await request(ROUTE).then(
    (reply) => reply.json(),
    () => ({}),
  );
  // This answer is older than the start or the end of this tab's run.
  if (wasOwn !== isOwn) return;
  if (!run && !isOwn && collecting.value.run) dataVersion.set(dataVersion.value + 1);
  if (run || !isOwn) collecting.set({ ...collecting.value, run });
  clearTimeout(timer);
  if (run || isOwn) timer = setTimeout(watchCollecting, POLL_MS);
}

// Closing the tab would stop its run.
addEventListener('beforeunload', (event) => isOwn && event.preventDefault());
