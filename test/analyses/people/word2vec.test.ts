import { describe, expect, it } from 'vitest';
import { trainSkipGram } from '../../../src/analyses/people/word2vec/train.ts';
import { groupBy } from '../../../src/corpus/adjacency.ts';
import { seededRandom } from '../../../src/model/random.ts';
import { dot } from './corpora.ts';

const SETTINGS = {
  dimensions: 15,
  minCount: 1,
  window: 5,
  negatives: 5,
  iterations: 4,
  learningRate: 0.05,
  seed: 1,
};
const TOPICS = 10;

/** Each document of 20 terms keeps to one topic: the terms with one remainder by `TOPICS`. */
function topicalDocuments(terms, documents) {
  const random = seededRandom(1);
  const owners = Int32Array.from({ length: 20 * documents }, (_, i) => Math.floor(i / 20));
  const words = owners.map((owner) => TOPICS * Math.floor((random() * terms) / TOPICS) + (owner % TOPICS));
  return groupBy(owners, documents, words);
}

function cosine({ wordOf, vectors, width }, first, second) {
  const [a, b] = [first, second].map((term) =>
    vectors.subarray(wordOf[term] * width, (wordOf[term] + 1) * width),
  );
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}

describe('skip-gram', () => {
  it.each([
    ['small', 200],
    ['large enough to be dealt into parts', 1500],
  ])("puts a topic's terms together when the vocabulary is %s", async (_, terms) => {
    const model = await trainSkipGram(topicalDocuments(terms, 3 * terms), terms, SETTINGS);
    const firsts = Array.from({ length: terms - TOPICS }, (_, term) => term);
    expect(Math.min(...firsts.map((term) => cosine(model, term, term + TOPICS)))).toBeGreaterThan(0.8);
    expect(Math.max(...firsts.map((term) => cosine(model, term, term + 1)))).toBeLessThan(0.6);
  });

  it('depends on the seed, and not on the number of threads', async () => {
    const documents = topicalDocuments(1500, 4000);
    async function bytes(seed, threads) {
      const { vectors } = await trainSkipGram(
        documents,
        1500,
        { ...SETTINGS, iterations: 2, seed },
        {},
        threads,
      );
      return Buffer.from(vectors.slice().buffer);
    }
    const alone = await bytes(1, 1);
    const others = [await bytes(1, 4), await bytes(1, 2), await bytes(2, 1)];
    expect(others.map((other) => other.equals(alone))).toEqual([true, true, false]);
  });

  it('stays finite at the ends of its options', async () => {
    const extreme = { ...SETTINGS, dimensions: 1, window: 50, negatives: 50, learningRate: 0.25 };
    const { vectors } = await trainSkipGram(topicalDocuments(20, 200), 20, extreme);
    expect(vectors.every(Number.isFinite)).toBe(true);
  });
});
