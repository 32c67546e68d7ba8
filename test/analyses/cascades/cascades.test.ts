import { expect, it } from 'vitest';
import { cascade, cascades } from '../../../src/analyses/cascades/index.ts';
import { cascadeReport, cascadesReport } from '../../../src/analyses/cascades/schemas.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';
import { seededRandom } from '../../../src/model/random.ts';
import { post, times } from '../coordination/support.ts';

const root = post('author', 0, { id: 'root' });
const share = (id, seconds, fields) => post(id, seconds, { id, repostOf: 'root', ...fields });
const follow = (followerId, followeeId) => ({ type: 'follow', followerId, followeeId });
const run = (records, options) =>
  cascadeReport.parse(cascade(corpusFromRecords([root, ...records]), { post: 'root', ...options }));
const parentsOf = ({ results }) =>
  results.slice(1).map(({ id, parent, source }) => `${id} ${parent} ${source}`);

it('takes the recorded parent, else the latest followed sharer, else the post', () => {
  const report = run([
    ...[
      share('a', 1),
      share('b', 2),
      share('c', 3),
      share('d', 4, { via: 'a' }),
      share('e', 5, { via: 'elsewhere' }),
    ],
    ...[
      follow('a', 'author'),
      follow('b', 'c'),
      follow('c', 'author'),
      follow('c', 'a'),
      follow('d', 'c'),
      follow('e', 'd'),
    ],
  ]);
  expect(parentsOf(report)).toEqual([
    'a root inferred',
    'b root unknown',
    'c a inferred',
    'd a recorded',
    'e d inferred',
  ]);
  expect(report).toMatchObject({
    size: 6,
    depth: 3,
    sources: { recorded: 0.2, inferred: 0.6, unknown: 0.2 },
  });
});

it('keeps each account’s first share, and leads a later one’s children to it', () => {
  const again = [share('a2', 2, { authorId: 'a' }), share('own', 3, { authorId: 'author' })];
  const report = run([share('a', 1), ...again, share('b', 4, { via: 'a2' }), share('c', 5, { via: 'own' })], {
    post: 'b',
  });
  expect(parentsOf(report)).toEqual(['a root unknown', 'b a recorded', 'c root recorded']);
});

it('believes a recorded parent over the clock, but makes no circle', () => {
  const report = run([
    share('a', 1, { via: 'b' }),
    share('b', 2),
    share('c', 3, { via: 'd' }),
    share('d', 4, { via: 'c' }),
  ]);
  expect(parentsOf(report)).toEqual(['a b recorded', 'b root unknown', 'c root unknown', 'd c recorded']);
  expect(report.depth).toBe(2);
});

it('infers nothing from the order of shares whose time is unknown', () => {
  const report = run([share('a', 1), share('b', 0, { createdAt: undefined }), follow('b', 'a')]);
  expect(parentsOf(report)).toEqual(['a root unknown', 'b root unknown']);
});

it('gives no virality when over nine in ten parents are unknown and there are no follows', () => {
  const shares = (count) => [...times(count, (n) => share(`s${n}`, 1 + n)), share('last', 99, { via: 's0' })];
  expect(run(shares(9)).virality).toBeGreaterThan(1);
  expect(run(shares(10))).toMatchObject({
    virality: null,
    warnings: [expect.stringContaining('no follows')],
  });
  expect(run([...shares(10), follow('x', 'y')]).virality).toBeGreaterThan(1);
});

it.each([1, 2, 3, 4])('agrees with a search of all earlier shares and all paths (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const names = ['author', ...times(25, (n) => `s${n}`)];
  const follows = names.flatMap((a) => names.filter(() => random() < 0.08 * seed).map((b) => follow(a, b)));
  const report = run([...names.slice(1).map((name, n) => share(name, 1 + n)), ...follows]);
  const parents = names.map((name, place) =>
    Math.max(
      0,
      names
        .slice(0, place)
        .findLastIndex((other) => follows.some((f) => f.followerId === name && f.followeeId === other)),
    ),
  );
  expect(report.results.slice(1).map(({ parent }) => parent)).toEqual(
    parents.slice(1).map((place) => (place ? names[place] : 'root')),
  );
  const distance = (a, b) => (a === b ? 0 : 1 + distance(parents[Math.max(a, b)], Math.min(a, b)));
  const distances = names.flatMap((_, a) => times(a, (b) => distance(a, b)));
  expect(report.virality).toBeCloseTo(distances.reduce((sum, value) => sum + value) / distances.length, 12);
  expect(report.depth).toBe(Math.max(...names.map((_, place) => distance(0, place))));
});

it('measures a chain of any length whole, and says when it lists less', () => {
  const report = run(
    times(20_000, (n) => share(`s${n}`, 1 + n, { via: `s${n - 1}` })),
    { limit: 3 },
  );
  expect(report).toMatchObject({ size: 20_001, depth: 20_000, virality: expect.closeTo(20_002 / 3, 6) });
  expect(report.warnings.join()).toContain('first 3 of 20001');
});

it('ranks by size or by shape, among the shares that pass the filter', () => {
  const corpus = corpusFromRecords([
    root,
    ...times(5, (n) => share(`s${n}`, 3600 + n, { via: 'root' })),
    ...times(3, (n) => share(`t${n}`, n, { repostOf: 'chain', via: `t${n - 1}` })),
  ]);
  const first = (options) => cascadesReport.parse(cascades(corpus, { limit: 1, ...options })).results[0];
  expect(first()).toMatchObject({ id: 'root', size: 6, depth: 1 });
  expect(first({ by: 'depth' })).toMatchObject({ id: 'chain', size: 4, depth: 3 });
  expect(first({ until: '2024-01-01T01:00Z' }).id).toBe('chain');
});
