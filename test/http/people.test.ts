import { afterAll, beforeAll, expect, it } from 'vitest';
import { evaluateRecommend, recommend, similarUsers } from '../../src/analyses/people/index.ts';
import { analysisNamed } from '../../src/catalogue/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { mentioning, posts, reposting } from '../analyses/people/corpora.ts';
import { serveRecords } from '../support/service.ts';

const ID = '1390088382659895297';
const records = [
  { type: 'user', id: 'a', handle: 'Ann' },
  ...posts([
    ...reposting({ [ID]: [...'pqr'], bo: [...'pqr'], cy: ['s'] }),
    ...mentioning({ [ID]: ['a'], bo: ['a', 'b'], cy: ['a', 'b'] }),
  ]),
];
const corpus = corpusFromRecords(records);
let service;

beforeAll(async () => {
  service = await serveRecords(records);
});
afterAll(() => service.close());

it.each([
  [`/users/${ID}/similar?method=word2vec`, 'similar-users', similarUsers, { user: ID, method: 'word2vec' }],
  [`/users/${ID}/recommendations?rank=4`, 'recommend', recommend, { user: ID, rank: 4 }],
  ['/recommendations?includeKnown=true', 'recommend', recommend, { includeKnown: true }],
  ['/evaluations/recommend?preset=spark', 'evaluate recommend', evaluateRecommend, { preset: 'spark' }],
])('answers %s as the library does', async (path, name, analyse, options) => {
  const { body } = await service.call(`/v1${path}`);
  expect(body.results).not.toEqual([]);
  expect(analysisNamed(name).report.parse(body)).toEqual(await analyse(corpus, options));
});

it('refuses an option past its bound', async () => {
  expect((await service.call('/v1/recommendations?rank=257')).status).toBe(400);
});

it('puts reasons and shared posts into words for the terminal', async () => {
  const shown = async (name, analyse, options) => analysisNamed(name).table(await analyse(corpus, options));
  expect(await shown('similar-users', similarUsers, { user: ID })).toMatchObject([
    { shared: 'p, q and 1 more' },
  ]);
  expect(await shown('recommend', recommend, { user: ID, includeKnown: true })).toMatchObject([
    { id: 'a', reason: 'already mentioned' },
    { id: 'b', reason: 'goes with @Ann' },
  ]);
});
