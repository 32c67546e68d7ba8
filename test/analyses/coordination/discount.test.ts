import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { CAMPAIGN } from '../../../seed/debate-cast.ts';
import { DEBATE, generate } from '../../../seed/generate.ts';
import { withoutAccounts } from '../../../src/analyses/coordination/without-accounts.ts';
import { wordIndexOf } from '../../../src/analyses/query/word-index.ts';
import { influencers, urls } from '../../../src/analyses/topics/index.ts';
import { trends } from '../../../src/analyses/trends/index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { writeSnapshot } from '../../../src/corpus/snapshot.ts';
import { scratchFolder } from '../../support/files.ts';
import { serveRecords } from '../../support/service.ts';
import { bystanders, link, post, times } from './support.ts';

const discount = 'coordinated';
const records = [...generate(DEBATE)];
const corpus = corpusFromRecords(records);
const isPlanted = ({ authorId, userId }) => (authorId ?? userId ?? '').startsWith(CAMPAIGN.prefix);
const withoutCampaign = corpusFromRecords(
  records
    .filter((record) => !isPlanted(record))
    .map((record) =>
      record.authorId === CAMPAIGN.beneficiary ? { ...record, likes: 0, reposts: 0 } : record,
    ),
);

it.each([
  ['influencers', influencers, { tag: 'bikelanes' }, 'id'],
  ['influencers by PageRank', influencers, { tag: 'bikelanes', method: 'pagerank' }, 'id'],
  ['influencers of a query', influencers, { tag: 'council OR road' }, 'id'],
  ['urls', urls, { tag: 'bikelanes', limit: 3 }, 'url'],
  ['trends', trends, { sample: 0 }, 'hashtag'],
  ['trends of terms', trends, { of: 'terms', sample: 0, limit: 30 }, 'term'],
])('%s are those of the data without the campaign, with how far each moved', (_, rank, options, key) => {
  const { results } = rank(corpus, { ...options, discount });
  const gamed = rank(corpus, { ...options, limit: 10_000 }).results.map((row) => row[key]);
  const expected = rank(withoutCampaign, options).results.map((row, place) => {
    const previousRank = gamed.indexOf(row[key]) + 1;
    return { ...row, previousRank, moved: previousRank - place - 1 };
  });
  expect(results).toEqual(expected);
  expect(results).not.toMatchObject(rank(corpus, options).results);
});

it('names the nobody whom the campaign lifted into the top ten, over HTTP too', async () => {
  const service = await serveRecords(records);
  onTestFinished(service.close);
  const { body } = await service.call('/v1/topics/bikelanes/influencers?discount=coordinated');
  expect(body).toEqual(influencers(corpus, { tag: 'bikelanes', discount }));
  const [{ id, previousRank, rank }] = body.discounted.dropped;
  expect([id, previousRank <= 10, rank > 50]).toEqual([CAMPAIGN.beneficiary, true, true]);
});

const pushed = (fields) =>
  times(4, (round) => ['a', 'b', 'c'].map((account) => post(account, 90_000 + 7200 * round, fields(round))));

it('takes from a reported count only the reposts and likes known to be theirs', () => {
  const boosted = times(4, (round) =>
    post('star', 0, { id: `p${round}`, text: '#rain', likes: 10, reposts: 20 }),
  );
  const data = corpusFromRecords([
    ...boosted,
    ...times(100, (n) => post(`other${n}`, n, { repostOf: `own${n}` })),
    ...pushed((round) => ({ repostOf: `p${round}` })),
    ...['a', 'other1'].map((userId) => ({ type: 'like', userId, postId: 'p0' })),
  ]);
  const report = influencers(data, { tag: 'rain', discount });
  expect(report.results).toMatchObject([{ id: 'star', likes: 39, reposts: 68 }]);
  expect(report.discounted).toMatchObject({ groups: 1, accounts: 3, posts: 0, reposts: 12, likes: 1 });
});

it('keeps the window where it was, and empties a topic that was all theirs', () => {
  const early = post('early', 80_000, { text: '#early' });
  const data = corpusFromRecords([
    ...bystanders(100),
    early,
    ...pushed((round) => ({ text: 'astroturf #late', ...link(round) })),
  ]);
  const report = trends(data, { window: '7h', sample: 0, discount });
  expect(report).toMatchObject({ results: [], period: trends(data, { window: '7h', sample: 0 }).period });
  expect(report.discounted.dropped).toEqual([{ name: '#late', previousRank: 1, rank: null, moved: null }]);
  expect(influencers(data, { tag: 'astroturf', discount }).results).toEqual([]);
});

it('says so when there is nothing to discount', () => {
  const { results, warnings } = influencers(withoutCampaign, { tag: 'bikelanes', discount });
  expect(results.map(({ moved }) => moved)).toEqual(Array(10).fill(0));
  expect(warnings.join()).toContain('nothing is discounted');
});

it('knows a page again when another of its addresses becomes the most used', () => {
  const data = corpusFromRecords([
    ...bystanders(100),
    post('ada', 0, { text: '#rain', likes: 9, urls: ['https://www.example.org/0/'] }),
    ...pushed((round) => ({ text: '#rain', ...link(round) })),
  ]);
  const { results, discounted } = urls(data, { tag: 'rain', group: 'page', limit: 1, discount });
  expect(results).toMatchObject([{ url: 'https://www.example.org/0/', previousRank: 1, moved: 0 }]);
  expect(discounted.dropped).toEqual([]);
});

it('stores no word index of its own beside the snapshot', () => {
  const snapshot = { path: join(scratchFolder(), 'graph.corpus'), stamp: 'first' };
  writeSnapshot(snapshot.path, snapshot.stamp, corpus);
  wordIndexOf(withoutAccounts({ ...corpus, snapshot }, (account) => account % 2 === 0).corpus);
  expect(existsSync(`${snapshot.path}.words`)).toBe(false);
});

it('gives the ranges and options of the discounted ranking with stability', () => {
  const options = { tag: 'bikelanes', stability: true, limit: 3 };
  const { results, options: resolved } = influencers(withoutCampaign, options);
  expect(influencers(corpus, { ...options, discount })).toMatchObject({
    results,
    options: { ...resolved, discount },
  });
});
