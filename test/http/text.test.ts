import { afterAll, beforeAll, expect, test } from 'vitest';
import { annotateAll } from '../../src/analyses/text/index.ts';
import { serveRecords } from '../support/service.ts';

let server;
beforeAll(async () => {
  server = await serveRecords([]);
});
afterAll(() => server.close());

const post = (json, query = '') => server.call(`/v1/annotate${query}`, { method: 'POST', json });

test('answers as the library does', async () => {
  const texts = ['I love Paris', 'Das ist falsch'];
  expect((await post({ texts })).body).toEqual(annotateAll(texts));
  expect((await post({ text: texts[0] }, '?lang=fr')).body).toEqual(annotateAll([texts[0]], { lang: 'fr' }));
});

test.each([
  ['no text', {}, 400],
  ['both forms', { text: 'a', texts: [] }, 400],
  ['a model file', { text: 'a', sentimentModel: 'a.model' }, 400],
  ['too many texts', { texts: Array(1001).fill('a') }, 400],
  ['too long a text', { text: 'a'.repeat(100_001) }, 400],
  ['too large a body', { texts: Array(11).fill('a'.repeat(100_000)) }, 413],
])('refuses %s', async (_, json, status) => {
  expect((await post(json)).status).toBe(status);
});
