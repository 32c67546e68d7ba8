import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { MAX_UPLOAD_BYTES } from '../../src/model/client-contract.ts';
import { jsonLines, scratchFolder } from '../support/files.ts';
import { serveRecords } from '../support/service.ts';

const headers = { 'content-type': 'application/octet-stream' };
const posts = jsonLines([
  { type: 'post', id: '1', authorId: 'a', text: '#rain' },
  { type: 'post', id: '2', authorId: 'b', text: '#rain #wind' },
]);
let service;
let temporary;

beforeEach(async () => {
  temporary = scratchFolder();
  vi.stubEnv('TMPDIR', temporary);
  service = await serveRecords([]);
});
afterEach(() => {
  vi.unstubAllEnvs();
  return service.close();
});

function upload(body, query = '') {
  return service.call(`/v1/import?${query}`, { method: 'POST', headers, body });
}

function beginUpload(more = {}) {
  const sending = request(`${service.url}/v1/import`, { method: 'POST', headers: { ...headers, ...more } });
  sending.on('error', () => {}).write(posts);
  return sending;
}

it('imports a packed file under the name given, which is never a path', async () => {
  const { body } = await upload(gzipSync(`${posts}{broken\n`), 'name=../$%26/posts.gz');
  expect(body).toMatchObject({ posts: 2, users: 2, hashtags: 2, skipped: 1 });
  expect(body.files).toMatchObject([{ file: '../$&/posts.gz', problems: [{ line: 3 }] }]);
  expect(body.warnings).toEqual([expect.stringContaining('in memory')]);
  expect((await service.call('/v1/summary')).body.totals.posts).toBe(2);
  expect(readdirSync(temporary)).toEqual([]);
});

it('takes the options of reading', async () => {
  await upload('Who,Said\nada,#rain\n', 'map=text=Said,handle=Who&sourcePlatform=bluesky');
  expect((await service.call('/v1/summary')).body.results).toMatchObject([{ platform: 'bluesky', posts: 1 }]);
});

it.each(['', '\0\u0001\u0002'])(
  'names the file, not the temporary one, when %j cannot be read',
  async (bytes) => {
    const { status, body } = await upload(bytes, 'name=notes.bin');
    expect(status).toBe(400);
    expect(body.detail).toMatch(/^notes\.bin: /);
    expect(body.detail).not.toContain(temporary);
    expect(readdirSync(temporary)).toEqual([]);
  },
);

it('refuses a form', async () => {
  const { status } = await service.call('/v1/import', { method: 'POST', body: new URLSearchParams('a=b') });
  expect(status).toBe(415);
});

it('refuses a file that is announced as too large, without reading it', async () => {
  const sending = beginUpload({ 'content-length': MAX_UPLOAD_BYTES + 1 });
  const [response] = await once(sending, 'response');
  sending.destroy();
  expect(response.statusCode).toBe(413);
});

it('stops a file of unannounced length at the limit', async () => {
  const sending = beginUpload();
  const mebibyte = Buffer.alloc(2 ** 20, '\n');
  for (let sent = 0; sent < MAX_UPLOAD_BYTES; sent += mebibyte.length) sending.write(mebibyte);
  const [response] = await once(sending, 'response');
  sending.destroy();
  expect(response.statusCode).toBe(413);
  expect(readdirSync(temporary)).toEqual([]);
});

it('runs one import at a time, and keeps nothing of one that is broken off', async () => {
  const sending = beginUpload();
  await expect.poll(() => readdirSync(temporary), { timeout: 20_000 }).toHaveLength(1);
  expect((await upload(posts)).status).toBe(503);
  sending.destroy();
  await expect.poll(() => readdirSync(temporary), { timeout: 20_000 }).toEqual([]);
  expect((await service.call('/v1/summary')).body.totals.posts).toBe(0);
  expect((await upload(posts)).status).toBe(200);
});
