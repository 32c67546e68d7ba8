import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Dataset } from '../dataset/dataset.ts';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { parseOptions } from '../model/options.ts';
import { Service, type ServiceSettings } from '../service/service.ts';
import { isLoopback } from './access.ts';
import { createApp } from './app.ts';
import { expressServer } from './express-server.ts';
import { type ServerOptions, type ServerSettings, serverOptions } from './options.ts';

/** How long open requests may take to finish at a shutdown. */
const DRAIN_MS = 30_000;
const SWEEP_MS = 50;

export interface StartOptions extends ServerOptions, Pick<ServiceSettings, 'onProgress'> {
  /** Defaults to `SWAYGRAPH_TOKEN`. */
  token?: string;
  /** Defaults to `SWAYGRAPH_READ_TOKEN`. */
  readToken?: string;
}

export interface RunningServer {
  url: string;
  service: Service;
  /** Takes no more requests, finishes the open ones, and resolves. */
  close(): Promise<void>;
}

export async function startServer(dataset: Dataset, options: StartOptions = {}): Promise<RunningServer> {
  const { SWAYGRAPH_TOKEN, SWAYGRAPH_READ_TOKEN } = process.env;
  const { token = SWAYGRAPH_TOKEN, readToken = SWAYGRAPH_READ_TOKEN, onProgress, ...given } = options;
  const settings = parseOptions(serverOptions, given);
  if (token && token === readToken)
    throw new SwaygraphError(
      'usage',
      'SWAYGRAPH_READ_TOKEN must differ from SWAYGRAPH_TOKEN, or it could write.',
    );
  if (!token && !readToken && !isLoopback(settings.host)) {
    throw new SwaygraphError(
      'usage',
      `Others could reach ${settings.host}: set SWAYGRAPH_TOKEN to a long random secret.`,
    );
  }
  const service = new Service(dataset, { ...settings, onProgress });
  const server = expressServer(createApp(service, settings, { token, readToken }));
  await listen(server, settings);
  // Loading begins now, so that the first request need not wait for it. A failure will show at that request.
  dataset.current().catch(() => {});

  const { address, port } = server.address() as AddressInfo;
  const isLocal = ['127.0.0.1', '0.0.0.0', '::'].includes(address);
  return {
    url: `http://${isLocal ? 'localhost' : address.includes(':') ? `[${address}]` : address}:${port}`,
    service,
    async close() {
      service.beginClosing();
      await drain(server);
      await service.close();
    },
  };
}

async function listen(server: Server, { host, port }: ServerSettings): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = isTaken ? 'the port is in use. Choose another with --port.' : messageOf(error);
    throw new SwaygraphError('unavailable', `Cannot listen on ${host}:${port}: ${reason}`);
  }
}

/** A kept-alive connection would otherwise go on bringing requests. */
async function drain(server: Server): Promise<void> {
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}
