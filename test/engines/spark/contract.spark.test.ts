// Every engine gives the local engine's answer, or refuses the question.
import { afterAll, beforeAll, describe, inject, test } from 'vitest';
import { analysisNamed } from '../../../src/catalogue/index.ts';
import { loadedOnce, StoredDataset } from '../../../src/dataset/stored-dataset.ts';
import { openEngine } from '../../../src/engines/engine.ts';
import { useNeo4j } from '../../support/neo4j.ts';
import { nearly, outcomeOf } from './support.ts';
import { AWKWARD_USER, WORLD } from './world.ts';

const FILTER = { since: '2024-05-01T01:00:00Z', until: '2024-05-01T15:00:00Z', lang: 'EN', platform: 'x' };
const ALL = ['cypher', 'spark'];
const SPARK = ['spark'];

const WITH_RESULTS = [
  [ALL, 'similar-hashtags', { tag: '#RAIN' }],
  [
    SPARK,
    'similar-hashtags',
    { tag: 'twin', preset: 'thesis', minSharedUrls: 0, measure: 'mean', evidence: 0 },
  ],
  [
    SPARK,
    'similar-hashtags',
    { limit: 3, measure: 'euclidean', exclude: ['sun'], minSharedUsers: 0, ...FILTER },
  ],
  [ALL, 'influencers', { tag: 'rain', limit: 50 }],
  [
    ALL,
    'influencers',
    {
      tag: 'café',
      preset: 'thesis',
      hashtags: ['storm', 'café', 'sun'],
      exclude: ['sun'],
      evidence: 0,
      ...FILTER,
    },
  ],
  [ALL, 'urls', { tag: 'storm', neighbours: 2, likeWeight: 0.3, minPosts: 2 }],
  [SPARK, 'hashtags', { query: 'rai' }],
  [ALL, 'reach', { limit: 100 }],
  [SPARK, 'reach', { over: 'interactions', hops: 1000, limit: 100, ...FILTER }],
  [ALL, 'reach', { user: AWKWARD_USER, hops: 3 }],
  [SPARK, 'discussions', { by: 'controversy', details: true, limit: 1000 }],
  [SPARK, 'discussions', { limit: 3, rule: 'strict', support: 'weight' }],
  [SPARK, 'trends', { limit: 20, sample: 6 }],
  [SPARK, 'trends', { by: 'burst', window: '2h', minAccounts: 2, sample: 0, ...FILTER }],
  [ALL, 'similar-users', { user: 'x:@user1', limit: 30 }],
  [ALL, 'similar-users', { user: 'u20', documents: 'hashtags', method: 'counts', ...FILTER }],
  [SPARK, 'recommend', { user: '@nobody' }],
];

const WITH_WARNINGS = [
  [ALL, 'similar-hashtags', { tag: 'lonely', evidence: 0 }],
  [ALL, 'similar-users', { user: '@nobody' }],
  [SPARK, 'reach', { over: 'interactions', lang: 'fi' }],
];

const WITH_ERRORS = [
  [ALL, 'influencers', { tag: 'stor' }],
  [SPARK, 'reach', { user: '@user' }],
  [ALL, 'reach', { user: 'u1' }],
];

const neo4j = useNeo4j({ clearEach: false });
const engines = {};

beforeAll(async () => {
  await neo4j.clear();
  await neo4j.write(WORLD);
  const dataset = new StoredDataset(neo4j.store, loadedOnce(neo4j.store));
  for (const name of ['local', ...ALL])
    engines[name] = await openEngine(name, async () => dataset, { sparkUrl: inject('spark').url });
});

afterAll(() => engines.spark.close());

function contract(title, cases, check) {
  // Planning a query takes one core, so the cases overlap. The first ones all wait for Spark to warm up.
  describe.concurrent(title, { timeout: 180_000 }, () => {
    for (const [names, analysis, options] of cases) {
      test(`${analysis} ${JSON.stringify(options)} on ${names.join(' and ')}`, async ({ expect }) => {
        const local = await outcomeOf(engines.local, analysis, options);
        check(expect, local, analysis);
        for (const name of names)
          expect(await outcomeOf(engines[name], analysis, options), name).toEqual(nearly(local));
      });
    }
  });
}

contract('the same results', WITH_RESULTS, (expect, local, analysis) => {
  expect(analysisNamed(analysis).report.parse(local).results).not.toEqual([]);
});

contract('the same warnings', WITH_WARNINGS, (expect, local) => {
  expect(local).toMatchObject({ results: [], warnings: [expect.any(String)] });
});

contract('the same errors', WITH_ERRORS, (expect, local) => {
  expect(local.message).toMatch(/Did you mean|Name one of/);
});
