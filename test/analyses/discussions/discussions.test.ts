import { expect, it } from 'vitest';
import { discussion, discussions } from '../../../src/analyses/discussions/index.ts';
import { discussionsReport } from '../../../src/analyses/discussions/schemas.ts';
import { corpusFromFacts, corpusFromRecords } from '../../../src/corpus/builder.ts';
import { readFiles } from '../../../src/sources/files/index.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { post } from './support.ts';

function star(root, stances) {
  return [
    post(root, 'host'),
    ...stances.map((stance, index) => post(`${root}${index}`, 'guest', root, stance)),
  ];
}

const records = [
  ...star('alone', []),
  ...star('calm', ['support', 'none', 'none', 'none', 'none']),
  ...star('fight', ['attack', 'attack', 'attack', 'support']),
  ...star('spat', ['attack']),
];
const corpus = corpusFromRecords(records);
const ids = (options) => discussions(corpus, options).results.map(({ id }) => id);

it('ranks by size, leaving out small threads', () => {
  expect([ids(), ids({ limit: 1 }), ids({ minPosts: 3 })]).toEqual([
    ['calm', 'fight', 'spat'],
    ['calm'],
    ['calm', 'fight'],
  ]);
});

it('ranks many attacks above one, though that one is all of its thread', () => {
  const { results } = discussions(corpus, { by: 'controversy' });
  expect(results.map(({ id, controversy }) => `${id} ${controversy.toFixed(4)}`)).toEqual([
    'fight 0.3006',
    'spat 0.2065',
    'calm 0.0000',
  ]);
  expect(results[0]).toMatchObject({
    posts: 5,
    attacks: 3,
    supports: 1,
    defeats: 3,
    accepted: 4,
    rejected: 1,
  });
});

it('gives the details of only those listed', () => {
  const report = discussions(corpus, { by: 'controversy', limit: 1, details: true });
  const { results, answers } = discussion(corpus, { post: 'fight' });
  expect(discussionsReport.parse(report)).toEqual(report);
  expect(results).toMatchObject(report.details.verdicts);
  expect(report.details.answers).toMatchObject(answers);
});

it('joins threads that a given answer links', () => {
  const joined = corpusFromRecords([
    ...records,
    { type: 'answer', fromId: 'alone', toId: 'spat0', stance: 'attack' },
  ]);
  expect(discussions(joined).results.at(-1)).toMatchObject({ id: 'alone', posts: 3, accepted: 2 });
});

it('warns when there is no discussion', () => {
  expect(discussions(corpusFromRecords([]))).toMatchObject({
    results: [],
    warnings: [expect.stringContaining('no discussion')],
  });
});

describeRealData('real threads', () => {
  it.each([
    'threads',
    'reddit',
    'formats/reddit-listing',
    'formats/bluesky-thread',
    'formats/mastodon-context',
  ])('in %s are judged alike by each program, alone or together', async (folder) => {
    const real = await corpusFromFacts(readFiles([realData(folder)]).facts);
    const { results } = discussions(real);
    expect(results[0].posts).toBeGreaterThan(2);
    for (const row of results) {
      expect(row.accepted + row.rejected).toBe(row.posts);
      for (const program of ['delta', 'flood'])
        expect(discussion(real, { post: row.id, program }).summary).toEqual(row);
    }
  });
});
