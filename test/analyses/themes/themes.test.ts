import { expect, it } from 'vitest';
import { posts, themes } from '../../../src/analyses/query/index.ts';
import { themesReport } from '../../../src/analyses/themes/schemas.ts';
import { seededRandom } from '../../../src/model/random.ts';
import { corpusOf, post, times } from '../query/support.ts';

const SUBJECTS = [
  'rain storm flood river cloud',
  'flour yeast oven dough crust',
  'pedal saddle wheel lane helmet',
].map((words) => words.split(' '));
const random = seededRandom(1);
const planted = [90, 60, 30].flatMap((count, subject) =>
  Array.from({ length: count }, (_, at) => {
    const words = [0, 1, 2, 3].map(() => SUBJECTS[subject][Math.floor(random() * 5)]);
    return post(`the weekend ${words.join(' ')}`, {
      id: `${subject}-${at}`,
      authorId: `${subject}-${at % 10}`,
    });
  }),
);
const corpus = corpusOf(
  planted,
  post('so true', { id: '1-by-author', authorId: '1-0' }),
  post('so true', { id: '2-by-thread', replyTo: '2-0' }),
  post('', { repostOf: '0-0' }),
);

it('finds planted themes, placing a post without words by its author or thread', () => {
  const { results, assignments } = themesReport.parse(themes(corpus, { count: 3, assignments: true }));
  expect(results.map(({ id, posts, accounts }) => [id, posts, accounts])).toEqual([
    [1, 90, 10],
    [2, 61, 10],
    [3, 31, 11],
  ]);
  expect(assignments.filter(({ id, theme }) => theme !== Number(id[0]) + 1)).toEqual([]);
  expect(results.map(({ terms }) => terms.slice(0, 5).sort())).toEqual(
    SUBJECTS.map((words) => words.toSorted()),
  );
});

it('gives each theme a query that finds what it says, within the query asked', () => {
  for (const theme of themes(corpus, { count: 2, match: 'oven OR wheel' }).results) {
    expect(theme.recall).toBeGreaterThan(0.9);
    expect(posts(corpus, { match: theme.query }).total * theme.precision).toBeCloseTo(
      theme.posts * theme.recall,
    );
  }
});

it('is the same for the same seed, in any order of input', () => {
  expect(themes(corpusOf(planted.toReversed()))).toEqual(themes(corpusOf(planted)));
});

it('bears a very long post and replies in a cycle, and says when there are too few posts', () => {
  const long = times(5, Array.from({ length: 900 }, (_, at) => `w${at}`).join(' '));
  const cycle = [post('rain', { id: 'a', replyTo: 'b' }), post('rain', { id: 'b', replyTo: 'a' })];
  expect(themes(corpusOf(planted, long, cycle), { count: 2 }).results.map(({ posts }) => posts)).toEqual([
    182, 5,
  ]);
  expect(themes(corpusOf(times(4, 'rain'))).warnings).toEqual([
    expect.stringMatching(/No word is in 5 posts/),
  ]);
});
