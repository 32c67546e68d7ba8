import { readdirSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { coordination } from '../../../src/analyses/coordination/index.ts';
import { corpusFromFiles } from '../../../src/dataset/files.ts';
import { seededRandom, shuffle } from '../../../src/model/random.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { realRows } from '../../support/real-rows.ts';
import { idsOf } from './support.ts';

describeRealData('coordination in real posts', () => {
  const corpora = {};
  beforeAll(async () => {
    corpora.conferences = await corpusFromFiles([realData('conferences')]);
    corpora.russian = await corpusFromFiles([realData('coordination/russian.jsonl.gz')]);
  });

  it.each([
    ['conferences', 'repost'],
    ['conferences', 'link'],
    ['russian', 'repost'],
  ])('equals the toolkit edge for edge on %s, by %s', (name, kind) => {
    const { pairs } = coordination(corpora[name], { preset: 'toolkit', kind, minWeight: 1 });
    const expected = realRows(`coordination/toolkit-${name}-${kind}.csv.gz`).map(String);
    expect(pairs.map(({ from, to, weight }) => `${from},${to},${weight}`).sort()).toEqual(expected.sort());
  });

  it('groups few of the conferences’ accounts, and none when authors are shuffled', () => {
    const { conferences } = corpora;
    expect(coordination(conferences).totals.accounts).toBeLessThanOrEqual(15);
    for (const seed of [1, 2, 3]) {
      const author = shuffle(conferences.posts.author.slice(), seededRandom(seed));
      expect(coordination({ ...conferences, posts: { ...conferences.posts, author } }).results).toEqual([]);
    }
  });

  it('finds three in four planted accounts, and few others', async () => {
    const truth = realRows('coordination/planted-truth.csv');
    const files = readdirSync(realData('coordination/planted'));
    let [found, others] = [0, 0];
    for (const file of files) {
      const planted = new Set(
        truth.filter(([name]) => file === `${name}.jsonl.gz`).map(([, account]) => account),
      );
      const corpus = await corpusFromFiles([
        realData('conferences'),
        realData(`coordination/planted/${file}`),
      ]);
      const grouped = coordination(corpus).results.flatMap(idsOf);
      found += grouped.filter((id) => planted.has(id)).length;
      others += grouped.filter((id) => !planted.has(id)).length;
    }
    expect(found / truth.length).toBeGreaterThanOrEqual(0.75);
    expect(others / files.length).toBeLessThanOrEqual(15);
  }, 180_000);
});
