import { afterAll, beforeAll, expect, it } from 'vitest';
import { arrows, idsWith, post } from '../analyses/discussions/support.ts';
import { serveRecords } from '../support/service.ts';

let service;
const correct = (path, stance) => service.call(`/v1/posts/${path}`, { method: 'PUT', json: { stance } });
const judged = async () => (await service.call('/v1/discussions/3')).body;

beforeAll(async () => {
  service = await serveRecords([
    post('1', 'ann'),
    post('2', 'bob', '1', 'attack'),
    post('3', 'ann', '2', 'none', { mentions: ['ann'] }),
  ]);
});
afterAll(() => service.close());

it('turns a verdict when a stance is corrected', async () => {
  expect(idsWith('rejected', await judged())).toEqual(['1']);
  expect((await correct('x:3/stances/2', 'attack')).body).toEqual({
    from: '3',
    to: '2',
    stance: 'attack',
    platform: 'x',
  });
  await correct('3/stances/1', 'support');
  const report = await judged();
  expect(idsWith('rejected', report)).toEqual(['2']);
  expect(arrows(report).slice(1)).toEqual(['3>2 reply attack', '3>1 mention support']);
});

it.each([
  ['1/stances/2', 'attack', 404, 'does not answer'],
  ['7/stances/1', 'attack', 404, 'No post'],
  ['3/stances/1', 'attack', 400, 'own post'],
  ['2/stances/1', 'agree', 400, 'stance'],
])('refuses %s as %s', async (path, stance, status, detail) => {
  expect(await correct(path, stance)).toMatchObject({
    status,
    body: { detail: expect.stringContaining(detail) },
  });
});

it('reads no model file for a caller', async () => {
  expect((await service.call('/v1/discussions/1?model=own.model')).status).toBe(400);
});
