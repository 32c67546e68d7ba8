import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../src/analyses/coordination/allowance.ts';
import { findGroups } from '../../../src/analyses/coordination/groups.ts';
import { coordination } from '../../../src/analyses/coordination/index.ts';
import { coordinationReport } from '../../../src/analyses/coordination/schemas.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { obviousPairs, obviousToolkit } from './obvious.ts';
import { bystanders, idsOf, link, post, randomPosts, times } from './support.ts';

const run = (records, options) => coordination(corpusFromRecords(records), options);
const byPair = ({ pairs }, field) =>
  Object.fromEntries(pairs.map((pair) => [`${pair.from} ${pair.to}`, pair[field]]));
const together = (accounts, rounds, fields) =>
  times(rounds, (round) =>
    [...accounts].map((account, place) => post(account, 7200 * round + 3 * place, fields(round, place))),
  );
const crowd = (count, seconds, name) => times(count, (n) => post(`u${n}`, seconds + (n % 60), link(name)));

function expectObviousPairs(records) {
  const expected = Object.entries(obviousPairs(records)).map(([pair, log]) => [pair, expect.closeTo(log, 7)]);
  expect(expected.length).toBeGreaterThan(0);
  expect(byPair(run(records), 'logEvidence')).toEqual(Object.fromEntries(expected));
}

describe('the default', () => {
  it('gives the worked example, with the posts that show it', () => {
    const report = coordinationReport.parse(run([...bystanders(100), ...together('abc', 4, link)]));
    const evidence = expect.closeTo(21.014393, 6);
    expect(byPair(report, 'logEvidence')).toEqual({ 'a b': evidence, 'a c': evidence, 'b c': evidence });
    expect(report.results).toMatchObject([{ id: 1, size: 3, kinds: ['link'], jointActions: 4 }]);
    expect(report.results[0].evidence[1]).toMatchObject({
      shared: 'https://example.org/1',
      start: '2024-01-01T02:00:00.000Z',
      end: '2024-01-01T02:00:06.000Z',
      posts: ['a', 'b', 'c'].map((id) => ({ author: { id } })),
    });
  });

  it.each([
    [1, 150],
    [2, 300],
  ])('agrees with a test of every pair (seed %i, %i posts)', (seed, count) =>
    expectObviousPairs(randomPosts(seed, count)),
  );

  it('agrees with it across strata', () => {
    expectObviousPairs([...randomPosts(3, 300), ...times(3000, (n) => post(`once${n}`, 86 * n))]);
  });

  it('counts a match in a crowd that the search passed over', () => {
    expectObviousPairs([
      ...bystanders(1, 900),
      ...crowd(300, 0, 'hot'),
      ...crowd(3, 9000, 'a'),
      ...crowd(2, 20_000, 'b'),
    ]);
  });

  it.each([
    [
      'text',
      'the same 0 words',
      (round, place) => ({ text: `@u${place} The same ${round} words! #t${place}` }),
    ],
    ['text', '今 日 は 晴 れ 0', (round) => ({ text: `今日は晴れ${round}` })],
    ['hashtags', '#z0 #b #a', (round, place) => ({ text: `${place} #Z${round} #b #a` })],
    ['repost', 'p0', (round) => ({ repostOf: `p${round}` })],
  ])('says that they shared %s: %s', (kind, shared, fields) => {
    const others = times(100, (n) => post(`other${n}`, n, { repostOf: `own${n}` }));
    const [group] = run([...bystanders(100), ...others, ...together('abc', 5, fields)]).results;
    expect(group.kinds).toEqual([kind]);
    expect(group.evidence[0].shared).toBe(shared);
  });

  it('lists two accounts as a lone pair, and no group', () => {
    const { results, pairs, warnings } = run([...bystanders(100), ...together('ab', 4, link)]);
    expect(results).toEqual([]);
    expect(pairs).toMatchObject([{ from: 'a', to: 'b', group: null, window: 10 }]);
    expect(warnings.join()).toContain('No group');
  });

  it('adds to a team an account that is no match for any one member', () => {
    const records = [
      ...bystanders(400, 2),
      ...together('ab', 3, link),
      ...times(3, (round) => post('busy', 7200 * round + 5, link(round))),
      ...times(40, (n) => post('busy', 30_000 + n, link(`busy${n}`))),
    ];
    const report = run(records);
    expect(Object.keys(byPair(report, 'logEvidence'))).toEqual(['a b']);
    expect(report.results.map(idsOf)).toEqual([['a', 'b', 'busy']]);
    expect(report.results[0].evidence.map(({ accounts }) => accounts)).toEqual([3, 3, 3]);
  });

  it.each([
    [120, ['r1', 'r2', 'r3'], []],
    [121, [], [['r1', 'r2', 'r3']]],
  ])('takes reposters of 30 in %i posts of a hashtag for relays: %j', (written, relays, groups) => {
    const originals = times(written, (n) => post(`w${n}`, 600 * n, { id: `p${n}`, text: '#rain' }));
    const reposts = times(30, (n) =>
      ['r1', 'r2', 'r3'].map((account) => post(account, 600 * n + 400, { repostOf: `p${n}` })),
    );
    const report = run([...originals, ...reposts]);
    expect(report.relays).toMatchObject(relays.map((id) => ({ id, hashtags: ['rain'], reposts: 30 })));
    expect(report.results.map(idsOf)).toEqual(groups);
  });

  it('looks only at the posts that match, and says which it cannot use', () => {
    const records = [
      ...bystanders(100),
      ...together('abc', 4, link),
      { type: 'post', id: 'undated', authorId: 'a' },
    ];
    expect(run(records).warnings).toEqual(['1 of 113 posts lack an author or a time, and were left out.']);
    expect(run(records, { until: '2024-01-01T01:00Z' }).pairs).toEqual([]);
  });

  it('refuses the toolkit’s options', () => {
    expect(() => run([], { window: 30 })).toThrow('window: belongs to the toolkit preset');
  });
});

describe('the toolkit preset', () => {
  it.each([
    { kind: 'repost', window: 60, minWeight: 2 },
    { kind: 'link', window: 10, minWeight: 1 },
    { kind: 'text', window: 4000, minWeight: 3 },
    { kind: 'reply', window: 600, minWeight: 1 },
  ])('agrees with a comparison of every two posts: %j', (rule) => {
    const records = randomPosts(4, 400);
    const expected = obviousToolkit(records, rule);
    expect(Object.keys(expected).length).toBeGreaterThan(3);
    expect(byPair(run(records, { preset: 'toolkit', ...rule }), 'weight')).toEqual(expected);
  });

  it('counts a match in a crowd that the search passed over', () => {
    const records = [...crowd(300, 0, 'hot'), ...crowd(3, 9000, 'a'), ...crowd(2, 20_000, 'b')];
    const weights = byPair(run(records, { preset: 'toolkit', kind: 'link' }), 'weight');
    expect(weights).toEqual({ 'u0 u1': 3, 'u1 u0': 3, 'u0 u2': 2, 'u2 u0': 2, 'u1 u2': 2, 'u2 u1': 2 });
  });
});

describe.each([{ preset: 'default' }, { preset: 'toolkit', kind: 'link' }])('a crowd, by %j', (settings) => {
  const withoutReserve = Object.fromEntries(
    Object.entries(LIMITS).map(([name, limit]) => [name, { ...limit, reserve: 0 }]),
  );

  it('costs nothing when everyone shares one link in one minute', () => {
    const corpus = corpusFromRecords([
      ...crowd(3000, 0, 'hot'),
      ...times(3000, (n) => post(`u${n}`, 9000 + n, link(n))),
    ]);
    expect(findGroups(corpus, settings, withoutReserve)).toMatchObject({ pairs: [], warnings: [] });
  });

  it('is cut with a warning when every two of it are a pair, and what is kept is exact', () => {
    const corpus = corpusFromRecords([...bystanders(1, 1200), ...times(8, (n) => crowd(60, 7200 * n, n))]);
    const [whole, cut] = [findGroups(corpus, settings), findGroups(corpus, settings, withoutReserve)];
    expect(whole.warnings).toEqual([]);
    expect(cut.warnings.join()).toContain('pairs are missing');
    expect(cut.pairs.length).toBeLessThanOrEqual(60 * LIMITS.pairs.guaranteed);
    const exact = new Set(whole.pairs.map((pair) => JSON.stringify(pair)));
    expect(cut.pairs.filter((pair) => !exact.has(JSON.stringify(pair)))).toEqual([]);
    expect(cut.members.flat()).toHaveLength(60);
  });

  it('says when it lists fewer pairs than it found', () => {
    const report = run([...bystanders(100), ...together('abc', 4, link)], { ...settings, maxPairs: 2 });
    expect(report.pairs).toHaveLength(2);
    expect(report.warnings.join()).toContain(`strongest 2 of ${report.totals.pairs} pairs`);
  });
});
