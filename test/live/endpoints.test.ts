import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { jsonLines } from '../support/files.ts';
import { listenTo } from '../support/networks/events.ts';
import { post } from '../support/networks/payloads.ts';
import { serveRecords } from '../support/service.ts';

let server;
beforeEach(async () => {
  server = await serveRecords([post(1)]);
});
afterEach(() => server.close());

const send = (json) => server.call('/v1/posts', { method: 'POST', json });
const sendLines = (body) =>
  server.call('/v1/posts', { method: 'POST', body, headers: { 'content-type': 'application/x-ndjson' } });

describe('POST /v1/posts', () => {
  it('takes an array, an object or lines, and says how many posts were new', async () => {
    expect((await send([post(1), post(2)])).body).toEqual({ records: 2, posts: 1 });
    expect((await send({ records: [{ id: '3', text: '#rain' }] })).body).toEqual({ records: 1, posts: 1 });
    expect((await sendLines(`\n${jsonLines([post(4), { type: 'delete', id: '1' }])}`)).body).toEqual({
      records: 2,
      posts: 1,
    });
    expect((await server.call('/v1/trends?sample=0')).body.results).toMatchObject([
      { hashtag: 'rain', count: 3 },
    ]);
  });

  it('stores nothing of a batch with a wrong record, and names it', async () => {
    expect(await send([post(2), post(3, '', { createdAt: 'May 1' })])).toMatchObject({
      status: 400,
      body: { detail: 'Record 2: "May 1" is not an ISO 8601 time. Nothing was stored.' },
    });
    expect((await sendLines(`${jsonLines([post(2)])}{"id":`)).body.detail).toMatch(/^Line 2: not valid JSON/);
    expect((await send('posts')).status).toBe(400);
    expect((await send([post(2)])).body.posts).toBe(1);
  });

  it('refuses too many records, and too many bytes', async () => {
    expect((await send(Array(10_001).fill({ id: '1' }))).status).toBe(413);
    expect((await sendLines('\n'.repeat(9 * 2 ** 20))).status).toBe(413);
  });
});

describe('GET /v1/trends/stream', () => {
  it('sends the trends at once and after each batch, and ends at a shutdown', async () => {
    const { response, next } = await listenTo(`${server.url}/v1/trends/stream?sample=0`);
    expect(response.headers.get('content-type')).toBe('text/event-stream');
    expect(await next()).toEqual({ ...(await server.call('/v1/trends?sample=0')).body, streams: [] });
    await send([post(2)]);
    expect((await next()).results).toMatchObject([{ count: 2 }]);
    await send([post(2)]);
    expect((await next()).results).toMatchObject([{ count: 2 }]);
    server.service.beginClosing();
    expect(await next()).toBeUndefined();
  });

  it('refuses a wrong option before it begins', async () => {
    expect((await server.call('/v1/trends/stream?window=soon')).status).toBe(400);
  });
});
