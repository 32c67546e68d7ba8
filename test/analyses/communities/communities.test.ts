import { expect, it } from 'vitest';
import { accountNetwork, communities } from '../../../src/analyses/communities/index.ts';
import { accountNetworkReport, communitiesReport } from '../../../src/analyses/communities/schemas.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { blockEdges, repostRecords } from './support.ts';

const corpusOf = (edges) => corpusFromRecords(repostRecords(edges));
const clique = (names) => [...names].flatMap((b, place) => [...names.slice(place + 1)].map((a) => [a, b]));

it('finds two cliques, their leaders and the accounts that join them', () => {
  const report = communitiesReport.parse(
    communities(corpusOf([...clique('abcde'), ...clique('wxyz'), ['e', 'z']]), { leaders: 1 }),
  );
  expect(report.results).toMatchObject([
    { id: 1, size: 5, leaders: [{ id: 'a', audience: 4 }] },
    { id: 2, size: 4, leaders: [{ id: 'w', audience: 3 }] },
  ]);
  expect(report.modularity).toBeCloseTo(16 / 17 - (21 / 34) ** 2 - (13 / 34) ** 2, 12);
  expect(report.brokers).toMatchObject([
    { id: 'e', community: 1, bridges: [2], betweenness: 16 / 20 },
    { id: 'z', community: 2, bridges: [1], betweenness: 15 / 20 },
  ]);
  expect(report.warnings).toEqual([]);
});

it('takes replies where there are no reposts, unless told otherwise', () => {
  const corpus = corpusFromRecords(
    repostRecords(clique('abc')).map(({ repostOf, ...post }) => ({ ...post, replyTo: repostOf })),
  );
  expect(communities(corpus)).toMatchObject({ results: [{ size: 3 }], options: { over: 'interactions' } });
  expect(communities(corpus, { over: 'reposts' })).toMatchObject({
    results: [],
    warnings: [expect.stringContaining('over=interactions')],
  });
});

it('tells two camps from a network that is only sparse', () => {
  const scores = (settings) =>
    communities(corpusOf(blockEdges({ order: 200, ...settings })), { polarization: true }).polarization;
  expect(scores({ blocks: 2, each: 3, across: 0.04 })).toMatchObject({ polarized: true, sides: [100, 100] });
  const sparse = scores({ blocks: 1, each: 1, across: 1 });
  expect(sparse.rwc).toBeGreaterThan(0.2);
  expect(Math.abs(sparse.excess)).toBeLessThan(0.1);
});

it.each([[[]], [clique('ab')], [clique('abcde')]])('has no polarization to give for %j', (edges) => {
  const report = communities(corpusOf(edges), { polarization: true });
  expect(report).toMatchObject({ polarization: null, modularity: expect.closeTo(0, 12), brokers: [] });
  expect(report.warnings.join()).toContain('no polarization');
});

it('samples a large network, says so, and still places every account', () => {
  const corpus = corpusOf([
    ...blockEdges({ order: 300, blocks: 3, each: 12, across: 0.02 }),
    ['far', 'away'],
  ]);
  const report = communities(corpus, { maxEdges: 1500 });
  expect(report.results.map(({ size }) => size)).toEqual([100, 100, 100, 2]);
  expect(report.network.sampled).toBe(true);
  expect(report.warnings.join()).toMatch(/a sample: the \d+ best connected of 302 accounts/);
  const { results } = accountNetwork(corpus, { maxEdges: 1500 });
  expect(
    new Set(
      results.filter(({ community }) => community < 4).map(({ id, community }) => `${id % 3} ${community}`),
    ).size,
  ).toBe(3);
});

it('draws the best connected accounts and their strongest links, and says what it left out', () => {
  const corpus = corpusOf([...clique('abcd'), ['b', 'a'], ['leaf', 'a']]);
  const { results, edges, warnings } = accountNetworkReport.parse(
    accountNetwork(corpus, { limit: 4, edges: 1 }),
  );
  expect(results.map(({ key }) => key)).toEqual(['x:a', 'x:b', 'x:c', 'x:d']);
  expect(edges).toEqual([{ source: 'x:a', target: 'x:b', weight: 2 }]);
  expect(warnings.join()).toMatch(/4 best connected of 5 accounts.*strongest 1 of their 6 links/);
});
