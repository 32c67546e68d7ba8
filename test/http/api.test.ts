import { afterAll, beforeAll, expect, test } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { influencers } from '../../src/analyses/topics/index.ts';
import { catalogue } from '../../src/catalogue/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { serveRecords } from '../support/service.ts';

const records = [...generate({ posts: 600 })];
let server;
beforeAll(async () => {
  server = await serveRecords(records);
});
afterAll(() => server.close());

test('a route gives what the library gives', async () => {
  const { body } = await server.call(
    '/v1/topics/%23HeatPumps/influencers?limit=3&weights=1,0,0.5&exclude=solar&exclude=rye',
  );
  const options = { tag: '#HeatPumps', limit: 3, weights: [1, 0, 0.5], exclude: ['solar', 'rye'] };
  expect(body).toEqual(influencers(corpusFromRecords(records), options));
  expect(body.results).toHaveLength(3);
});

test.each(catalogue.flatMap((analysis) => analysis.routes.map((route) => [route, analysis])))(
  '%s answers within its schema',
  async (route, { report }) => {
    const post = records.find(({ replyTo }) => replyTo).id;
    const { status, body } = await server.call(
      `/v1${route.replace('{tag}', 'heatpumps').replace('{user}', '1').replace('{post}', post)}`,
    );
    expect(status).toBe(200);
    expect(report.parse(body)).toEqual(body);
  },
);

test('CSV comes as a download', async () => {
  const { headers, body } = await server.call('/v1/hashtags?query=heatp&format=csv');
  expect(headers.get('content-disposition')).toBe('attachment; filename=hashtags.csv');
  expect(body).toMatch(/^hashtag,label,posts,authors\r\nheatpumps,HeatPumps,\d+,\d+\r\n$/);
});

test.each([
  ['/v1/topics/heatpump/urls', 404, /Did you mean #heatpumps/],
  ['/v1/topics/heatpumps/urls?limt=3', 400, /Unknown option: limt/],
  ['/v1/topics/heatpumps/urls?limit=', 400, /limit/],
  ['/v1/topics/heatpumps/urls?limit=1&limit=2', 400, /limit/],
  ['/v1/topics/heatpumps/urls?limit=100001', 400, /100000/],
  ['/v1/topics/heatpumps/urls?engine=cypher', 400, /needs Neo4j/],
  ['/v1/topics/%E0%A4%A/urls', 400, /decode/],
  ['/v1/nothing', 404, /no such route/],
])('%s is a problem with status %i', async (path, status, detail) => {
  const response = await server.call(path);
  expect(response.headers.get('content-type')).toContain('application/problem+json');
  expect(response).toMatchObject({
    status,
    body: { type: 'about:blank', status, detail: expect.stringMatching(detail) },
  });
});

test.each(['from=a.jsonl', 'model=a.model', 'data=tables', 'sparkUrl=sc://localhost:1'])(
  'a caller cannot pass %s',
  async (query) => {
    expect((await server.call(`/v1/discussions?${query}`)).body.detail).toMatch(/Unknown option/);
  },
);

test('a wrong method, body type or body size is named', async () => {
  const wrongMethod = await server.call('/v1/topics', { method: 'DELETE' });
  expect([wrongMethod.status, wrongMethod.headers.get('allow')]).toEqual([405, 'GET']);
  const post = async (type, body) =>
    (await server.call('/v1/annotate', { method: 'POST', headers: { 'content-type': type }, body })).status;
  expect(await post('application/xml', '<a/>')).toBe(415);
  expect(await post('application/json', '{')).toBe(400);
  expect(await post('application/json', `"${'a'.repeat(9_000_000)}"`)).toBe(413);
});

test('the OpenAPI document describes the routes, and the docs page can load it', async () => {
  const { body } = await server.call('/openapi.json');
  expect(body.paths['/v1/topics/{tag}/urls'].get.parameters).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'tag', in: 'path', required: true }),
      expect.objectContaining({
        name: 'likeWeight',
        in: 'query',
        schema: expect.objectContaining({ default: 0.5 }),
      }),
    ]),
  );
  const assets = [...(await server.call('/docs')).body.matchAll(/(?:src|href)="(\/[^"]+)"/g)];
  expect(await Promise.all(assets.map(async ([, path]) => (await server.call(path)).status))).toEqual([
    200, 200, 200,
  ]);
});

test('health and metrics stand outside /v1, and metrics hold no user’s text', async () => {
  await server.call('/v1/hashtags/sourdough/similar');
  expect((await server.call('/health')).body).toMatchObject({ status: 'ok', neo4j: 'none' });
  const { body } = await server.call('/metrics');
  expect(body).toContain('route="/v1/hashtags/:tag/similar",status="200"');
  expect(body).not.toContain('sourdough');
});
