import { expect, onTestFinished, test } from 'vitest';
import { serveRecords } from '../support/service.ts';

test('what was uploaded or posted is listed, and can be undone', async () => {
  const { call, close } = await serveRecords([{ type: 'post', id: '1', authorId: '1' }]);
  onTestFinished(close);
  const body = 'id,user_id,text\n1,2,another table\n2,2,more\n';
  const headers = { 'content-type': 'application/octet-stream' };
  const upload = await call('/v1/import?name=wrong.csv', { method: 'POST', headers, body });
  expect(upload.body.warnings[0]).toMatch(/1 id is shared/);
  for (const id of ['3', '4']) await call('/v1/posts', { method: 'POST', json: [{ id }] });
  expect((await call('/v1/imports')).body.results).toEqual([
    { id: 1, source: 'wrong.csv', at: expect.any(String), posts: 2 },
    { id: 2, source: 'POST /v1/posts', at: expect.any(String), posts: 2 },
  ]);
  expect((await call('/v1/imports/1', { method: 'DELETE' })).body.removed).toMatchObject({
    posts: 2,
    users: 1,
  });
  expect((await call('/v1/summary')).body.totals).toMatchObject({ posts: 3, users: 1 });
  const again = await Promise.all(['1', 'one'].map((id) => call(`/v1/imports/${id}`, { method: 'DELETE' })));
  expect(again.map(({ status }) => status)).toEqual([404, 400]);
});
