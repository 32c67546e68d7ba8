import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { endpoints } from '../../src/http/endpoints/index.ts';
import { serveRecords } from '../support/service.ts';

/** `fetch` will not send a Host or a Sec-Fetch header of the caller's choosing. */
async function serve(options) {
  const server = await serveRecords([], options);
  onTestFinished(() => server.close());
  return async (path, headers = {}) => {
    const [response] = await once(get(server.url + path, { headers, agent: false }), 'response');
    return response.resume().statusCode;
  };
}

test('a web page cannot drive the service', async () => {
  const statusOf = await serve();
  expect(await statusOf('/metrics', { host: 'localhost:8', origin: 'http://localhost:8' })).toBe(200);
  expect(await statusOf('/metrics', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' })).toBe(
    200,
  );
  for (const headers of [
    { host: 'rebound.example' },
    { host: '127.0.0.1.rebound.example' },
    { origin: 'https://page.example' },
    { origin: 'null' },
    { host: 'localhost:8', origin: 'http://localhost:9' },
    { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'image' },
  ]) {
    expect([headers, await statusOf('/v1/summary', headers), await statusOf('/V1/summary', headers)]).toEqual(
      [headers, 403, 403],
    );
  }
});

test('with a token, the API and the metrics need it, and health does not', async () => {
  const statusOf = await serve({ token: 'sesame' });
  const paths = ['/v1/summary', '/V1/summary/', '/metrics', '/health', '/openapi.json'];
  const statuses = (authorization) =>
    Promise.all(paths.map((path) => statusOf(path, { authorization, host: 'named.example' })));
  expect(await statuses('')).toEqual([401, 401, 401, 200, 200]);
  expect(await statuses('Bearer sesam')).toEqual([401, 401, 401, 200, 200]);
  expect(await statuses('Bearer sesame')).toEqual([200, 200, 200, 200, 200]);
});

test('an address beyond loopback is refused without a token', async () => {
  await expect(serveRecords([], { host: '0.0.0.0' })).rejects.toThrow(/SWAYGRAPH_TOKEN/);
});

test.each([
  ['the read token', { token: 'sesame', readToken: 'look' }, 'look'],
  ['a read token alone', { readToken: 'look' }, 'look'],
  ['the full token of a read-only service', { token: 'sesame', readOnly: true }, 'sesame'],
  ['a read-only service', { readOnly: true }, ''],
])('%s opens no route that writes', async (_, options, token) => {
  const server = await serveRecords([], options);
  onTestFinished(() => server.close());
  const call = (path, method) => server.call(path, { method, headers: { authorization: `Bearer ${token}` } });
  const allowed = [];
  for (const { method, path } of endpoints.filter(({ method }) => method !== 'get')) {
    if ((await call(`/v1${path.replace(/[{}]/g, '')}`, method)).status !== 403) allowed.push(path);
  }
  expect(allowed).toEqual(['/annotate', '/inspect']);
  expect((await call('/v1/study')).body).toEqual({ name: null, readOnly: true });
});

test('beside a read token, the full token writes and no token reads', async () => {
  const server = await serveRecords([], { token: 'sesame', readToken: 'look' });
  onTestFinished(() => server.close());
  const headers = { authorization: 'Bearer sesame', 'content-type': 'application/json' };
  const json = [{ type: 'post', id: '1', authorId: 'a' }];
  expect((await server.call('/v1/posts', { method: 'post', headers, json })).status).toBe(200);
  expect((await server.call('/v1/study')).status).toBe(401);
  await expect(serveRecords([], { token: 'same', readToken: 'same' })).rejects.toThrow(/must differ/);
});
