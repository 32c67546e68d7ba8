import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forEachNeighbourhood } from '../../../src/analyses/people/neighbours.ts';
import { termVectors } from '../../../src/analyses/people/term-vectors.ts';
import { arbitraryMatrix, denseRow, dot, matrixOf } from './corpora.ts';

function documentsFrom(counts, terms) {
  const holders = new Int32Array(terms);
  for (const term of counts.targets) holders[term]++;
  const size = counts.offsets.filter((end, i) => end > counts.offsets[i - 1]).length;
  return { counts, holders, size };
}

function slowNeighbours({ counts, holders, size }, weighting, users, user, limit) {
  const idf = (term) => (weighting === 'tfidf' ? Math.log((size + 1) / (holders[term] + 1)) : 1);
  const vectors = users.map((row) =>
    denseRow(counts, row, holders.length).map((count, term) => count * idf(term)),
  );
  const own = vectors[user];
  return vectors
    .map((vector, index) => ({
      index,
      score: dot(own, vector) / Math.sqrt(dot(own, own) * dot(vector, vector)),
    }))
    .filter(({ index, score }) => index !== user && score > 0)
    .map(rounded)
    .sort((a, b) => b.score - a.score || a.index - b.index)
    .slice(0, limit);
}

function rounded({ index, score }) {
  return { index, score: Number(score.toFixed(10)) };
}

describe('nearest neighbours', () => {
  it.each([
    ['tfidf', 3],
    ['tfidf', 12],
    ['counts', 3],
    ['counts', 12],
  ])('by %s over %i terms are those of comparing every pair', (weighting, terms) => {
    const users = Array.from({ length: 20 }, (_, i) => i);
    const property = fc.property(
      arbitraryMatrix(20, terms),
      fc.integer({ min: 1, max: 8 }),
      (counts, limit) => {
        const documents = documentsFrom(counts, terms);
        const vectors = termVectors(documents, weighting);
        const expected = users.map((user) => slowNeighbours(documents, weighting, users, user, limit));
        for (const groups of [[users], users.map((user) => [user])]) {
          const found = [];
          for (const group of groups) {
            forEachNeighbourhood(vectors, group, limit, (user, best) => {
              found[user] = best.map(rounded);
            });
          }
          expect(found).toEqual(expected);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each(['tfidf', 'counts'])('by %s read a post that nearly everyone shares only once', (weighting) => {
    const users = Array.from({ length: 6000 }, (_, i) => i);
    // A viral post, one of two popular ones, one shared with a few friends, and one of the user's own.
    const termsOf = (user) => (user === 0 ? [3] : [0, 1 + (user % 2), 3 + (user >> 2), 2000 + user]);
    const counts = matrixOf(
      users.flatMap((user) => termsOf(user).map((term) => [user, term])),
      users.length,
    );
    let found = 0;
    const read = forEachNeighbourhood(
      termVectors(documentsFrom(counts, 8000), weighting),
      users,
      3,
      (_, best) => {
        found += best.length;
      },
    );
    expect(found).toBe(3 * users.length);
    expect(read).toBeLessThan(2 * counts.targets.length);
  });
});
