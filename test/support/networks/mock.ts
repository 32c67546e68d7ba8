// Stand-ins for the social networks, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

export const NOW_MS = Date.parse('2024-05-01T12:00:00Z');

/** A clock that only sleeping moves, at once. `waits` lists the sleeps. */
export function instantClock(startMs = NOW_MS) {
  const clock = {
    waits: [],
    timeMs: startMs,
    nowMs: () => clock.timeMs,
    async sleep(ms, signal) {
      clock.waits.push(ms);
      clock.timeMs += ms;
      await setImmediate(undefined, { signal });
    },
  };
  return clock;
}

export class Reply {
  constructor(status, body = {}, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

/**
 * `http` returns JSON, a `Reply`, or nothing once it has taken over the response. `socket` is given each
 * WebSocket, unless `upgrade` returns a `Reply`. Each also gets the call, with its number among its path's.
 */
export async function mockNetwork({ http = () => new Reply(404), socket, upgrade }) {
  const calls = [];
  function note({ url, method, headers }, body) {
    const { pathname: path, searchParams: query } = new URL(url, 'http://localhost');
    const number = calls.filter((call) => call.path === path).length + 1;
    calls.push({ method, path, query, headers, body, number });
    return calls.at(-1);
  }
  const sockets = new WebSocketServer({ noServer: true });
  const server = createServer(async (request, response) => {
    const answer = http(note(request, await text(request)), response);
    if (answer === undefined) return;
    const { status, body, headers } = answer instanceof Reply ? answer : new Reply(200, answer);
    response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(body));
  });
  server.on('upgrade', (request, connection, head) => {
    const call = note(request);
    const refusal = upgrade?.(call);
    if (refusal) connection.end(`HTTP/1.1 ${refusal.status} No\r\n\r\n${JSON.stringify(refusal.body)}`);
    else sockets.handleUpgrade(request, connection, head, (opened) => socket(opened, call));
  });
  return { address: `http://127.0.0.1:${await listen(server)}`, calls };
}

/** `onConnection` is given each socket and its number. */
export async function mockTcp(onConnection) {
  let connections = 0;
  return `tcp://127.0.0.1:${await listen(createTcpServer((socket) => onConnection(socket, ++connections)))}`;
}

async function listen(server) {
  const open = [];
  server.on('connection', (socket) => open.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of open) socket.destroy();
    server.close();
  });
  return server.address().port;
}

export function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, place) => first + place);
}
