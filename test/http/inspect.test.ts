import { afterAll, beforeAll, expect, it } from 'vitest';
import { serveRecords } from '../support/service.ts';

const TABLE = 'Wer;Was;Wann;likes\nada;Hi #rain;01.05.2024 12:00;3\n';
const MAP = 'map=handle%3DWer&map=text%3DWas&map=createdAt%3DWann&map=unused%3Dlikes';
let service;

beforeAll(async () => {
  service = await serveRecords([]);
});
afterAll(() => service.close());

async function send(route, query, body = TABLE) {
  const headers = { 'content-type': 'application/octet-stream' };
  return (await service.call(`/v1/${route}?name=posts.csv&${query}`, { method: 'POST', headers, body })).body;
}

const storedPosts = async () => (await service.call('/v1/summary')).body.totals.posts;

it('gives the columns of a table that cannot be imported as it is', async () => {
  const { files, error, fields } = await send('inspect', '', 'Wer;Was\nada;Hi\n');
  expect(error).toMatch(/^posts\.csv: its columns/);
  expect(files).toMatchObject([
    { file: 'posts.csv', columns: [{ name: 'Wer', field: null, example: 'ada' }, { name: 'Was' }] },
  ]);
  expect(fields).toContain('unused');
});

it('shows what a map would store, which only an import then stores', async () => {
  const { files, posts, error } = await send('inspect', MAP);
  expect([posts, error, await storedPosts()]).toEqual([1, null, 0]);
  expect(files[0].samples).toMatchObject([
    { authorId: '@ada', createdAt: '2024-05-01T12:00:00.000Z', hashtags: ['rain'] },
  ]);
  expect(files[0].samples[0]).not.toHaveProperty('likes');
  expect((await send('import', MAP)).files).toEqual(files);
  expect(await storedPosts()).toBe(1);
});
