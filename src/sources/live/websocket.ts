import { once } from 'node:events';
import { addAbortSignal, Readable } from 'node:stream';
import { WebSocket } from 'ws';
import { Refusal, textOf, USER_AGENT, withoutSecrets } from '../networks/api/request.ts';
import { closedByPeer, MAX_EVENT_CHARACTERS, untilSilent } from './reading.ts';

const HANDSHAKE_MS = 30_000;
const HELD_MESSAGES = 256;

interface SocketSettings {
  headers?: Record<string, string>;
  silenceSeconds: number;
  signal: AbortSignal;
}

export interface OpenSocket {
  /** A ping comes as an empty message. It ends by throwing, after all that was received. */
  messages: AsyncIterable<string>;
  send(value: object): void;
}

/** The socket is paused while its reader holds back, and closed when the signal aborts. */
export async function openSocket(
  url: URL,
  { headers, silenceSeconds, signal }: SocketSettings,
): Promise<OpenSocket> {
  const socket = new WebSocket(url, {
    headers: { 'User-Agent': USER_AGENT, ...headers },
    handshakeTimeout: HANDSHAKE_MS,
    maxPayload: 4 * MAX_EVENT_CHARACTERS,
  });
  const received = new Readable({
    objectMode: true,
    highWaterMark: HELD_MESSAGES,
    read: () => socket.resume(),
  });
  addAbortSignal(signal, received).on('error', () => socket.terminate());

  let failure: unknown;
  socket.on('message', (data) => received.push(String(data)) || socket.pause());
  socket.on('ping', () => received.push(''));
  socket.on('close', () => received.push(null));
  socket.on('error', (error) => (failure ??= error));
  socket.on('unexpected-response', async (_, response) => {
    const body = await textOf(response).catch(() => '');
    failure = new Refusal(url, response.statusCode ?? 0, withoutSecrets(body, headers));
    socket.terminate();
  });
  await once(socket, 'open', { signal }).catch((error) => Promise.reject(failure ?? error));

  async function* messages() {
    try {
      yield* untilSilent<string>(received, silenceSeconds);
    } finally {
      socket.terminate();
    }
    throw failure ?? closedByPeer();
  }
  return { messages: messages(), send: (value) => socket.send(JSON.stringify(value)) };
}
