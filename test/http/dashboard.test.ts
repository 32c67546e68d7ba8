import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveRecords } from '../support/service.ts';

let service;
beforeAll(async () => {
  service = await serveRecords([], { token: 'open sesame' });
});
afterAll(() => service.close());

it.each([
  '/',
  '/topics',
  '/topics/caf%C3%A9',
  '/trends',
  '/discussions/x:a%2Fb',
  '/users/@ada.example.org',
  '/topics/%22a%2Fb%22%20OR%20c',
  '/communities',
  '/coordination',
  '/cascades/x:1',
  '/data',
])('serves the page at %s, without the token', async (path) => {
  const { status, headers, body } = await service.call(path);
  expect(status).toBe(200);
  expect(body).toContain('<title>swaygraph</title>');
  expect(headers.get('content-security-policy')).toContain("script-src 'self'");
});

it.each(['/nowhere', '/topics/a/b', '/assets/gone.js', '/neo4j/schema.cypher'])(
  'has nothing at %s',
  async (path) => {
    expect((await service.call(path)).status).toBe(404);
  },
);

it.each([
  ['guide.html', /^<article class="guide">/],
  ['style.grass', /^node\.User \{.*caption: "\{handle\}"/m],
])('lets Neo4j Browser fetch %s from its own origin', async (file, content) => {
  const headers = { origin: 'http://localhost:7474' };
  const preflight = await service.call(`/neo4j/${file}`, { method: 'OPTIONS', headers });
  const reply = await service.call(`/neo4j/${file}`, { headers });
  expect(preflight.headers.get('access-control-allow-headers')).toBe('*');
  expect(reply.headers.get('access-control-allow-origin')).toBe('*');
  expect(reply.body).toMatch(content);
  expect(reply.body).not.toContain('{{');
});

it('points the guide at its own port', async () => {
  expect((await service.call('/neo4j/guide.html')).body).toContain(`:style ${service.url}/neo4j/style.grass`);
});
