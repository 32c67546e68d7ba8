import { expect, it } from 'vitest';
import { labelledConferences } from '../../../bench/labelled-conferences.ts';
import { posts, terms, themes } from '../../../src/analyses/query/index.ts';
import { MAX_FITTED_POSTS } from '../../../src/analyses/themes/themes.ts';
import { trends } from '../../../src/analyses/trends/index.ts';
import { corpusFromFiles } from '../../../src/dataset/files.ts';
import { describeRealData, realData } from '../../support/real-data.ts';
import { corpusOf, post } from '../query/support.ts';

/** Vinh, Epps and Bailey (2010), over the mean of the two entropies. */
function adjustedMutualInformation(pairs) {
  const total = pairs.length;
  const [rows, columns, cells] = [([a]) => a, ([, b]) => b, String].map((keyOf) => {
    const counts = new Map();
    for (const key of pairs.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return [...counts.values()];
  });
  const entropy = (counts) =>
    -counts.reduce((sum, count) => sum + (count / total) * Math.log(count / total), 0);
  const logFactorials = [0];
  for (let n = 1; n <= total; n++) logFactorials.push(logFactorials[n - 1] + Math.log(n));
  const logChoose = (n, k) => logFactorials[n] - logFactorials[k] - logFactorials[n - k];
  let expected = 0;
  for (const [a, b] of rows.flatMap((row) => columns.map((column) => [row, column]))) {
    for (let both = Math.max(1, a + b - total); both <= Math.min(a, b); both++) {
      const chance = Math.exp(logChoose(a, both) + logChoose(total - a, b - both) - logChoose(total, b));
      expected += chance * (both / total) * Math.log((total * both) / (a * b));
    }
  }
  const entropies = entropy(rows) + entropy(columns);
  return (entropies - entropy(cells) - expected) / (entropies / 2 - expected);
}

it('gives a theme to the posts beyond its sample', () => {
  const texts = ['rain storm', 'rain storm', 'flour yeast'];
  const records = Array.from({ length: 1.2 * MAX_FITTED_POSTS }, (_, at) => post(texts[at % 3]));
  expect(themes(corpusOf(records), { count: 2 }).results).toMatchObject([
    { posts: 80_000, precision: 1, recall: 1 },
    { posts: 40_000, precision: 1, recall: 1 },
  ]);
});

describeRealData('words in real posts', () => {
  it('recovers the conferences without their hashtags', async () => {
    const { corpus, labels } = await labelledConferences(realData('conferences'));
    const scores = [1, 2, 3].map((seed) => {
      const { assignments } = themes(corpus, { seed, assignments: true });
      const pairs = assignments.map(({ id, theme }) => [labels.get(`x:${id}`), theme]);
      return adjustedMutualInformation(pairs.filter(([label]) => label));
    });
    expect(Math.min(...scores)).toBeGreaterThan(0.5);
  });

  it('does not lump together the posts of people who post once', async () => {
    const sizes = themes(await corpusFromFiles([realData('formats/bluesky-csv')])).results.map(
      ({ posts }) => posts,
    );
    expect(sizes[0]).toBeLessThan(sizes.reduce((sum, size) => sum + size) / 3);
  });

  it('searches Reddit, and finds its terms and bursts', async () => {
    const corpus = await corpusFromFiles([realData('reddit')]);
    const names = ({ results }) => results.map(({ term }) => term);
    expect(['lisp', 'python', '"free speech"'].map((match) => posts(corpus, { match }).total)).toEqual([
      110, 89, 37,
    ]);
    expect(names(terms(corpus, { tag: 'lisp' }))).toEqual(
      expect.arrayContaining(['ruby', 'language', 'python']),
    );
    const burst = { of: 'terms', by: 'burst', window: '1d', until: '2006-02-15', limit: 5, sample: 0 };
    expect(names(trends(corpus, burst))).toContain('cheney');
  });
});
