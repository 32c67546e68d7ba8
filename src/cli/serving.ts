import { once } from 'node:events';
import type { Dataset } from '../dataset/dataset.ts';
import type { ServerOptions } from '../http/options.ts';
import type { Service } from '../service/service.ts';
import type { Session } from './session.ts';
import { notice, showProgress } from './terminal.ts';

/** Serves until SIGINT or SIGTERM, then finishes the open requests. `alongside` runs while it serves. */
export async function serveUntilStopped(
  session: Session,
  dataset: Dataset,
  options: ServerOptions,
  alongside?: (service: Service, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const { startServer } = await import('../http/server.ts');
  const signal = session.interruptible();
  const server = await startServer(dataset, { ...options, onProgress: showProgress });
  session.onEnd(() => server.close());
  notice(`Serving on ${server.url} (API reference: ${server.url}/docs). Ctrl-C stops it.`);
  await Promise.all([alongside?.(server.service, signal), signal.aborted || once(signal, 'abort')]);
}
