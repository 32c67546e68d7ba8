import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildWordIndex } from '../../../src/analyses/query/index-builder.ts';
import { nextWordIndex } from '../../../src/analyses/query/next-index.ts';
import { corpusFromRecords } from '../../../src/corpus/builder.ts';

const id = fc.integer({ min: 1, max: 12 }).map(String);
const word = fc.constantFrom('heat', 'pump', 'pumps', 'a', '雨', '#rain', 'https://example.org', 'é');
const text = fc.array(word, { maxLength: 3 }).map((words) => words.join(' '));
const records = fc.array(
  fc.record({ type: fc.constant('post'), id, text, repostOf: id }, { requiredKeys: ['type', 'id'] }),
  {
    maxLength: 20,
    size: 'max',
  },
);

it('makes from any earlier index the very index that it would build anew', () => {
  const property = fc.property(records, records, (first, second) => {
    const [earlier, later] = [first, [...first.slice(3), ...second]].map(
      (given) => corpusFromRecords(given).posts,
    );
    const { checksums: _, seed: __, ...carried } = nextWordIndex(later, nextWordIndex(earlier));
    expect(carried).toEqual(buildWordIndex(later));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('copies the words of a text that it knows', () => {
  const postsOf = (...texts) =>
    corpusFromRecords(texts.map((text, at) => ({ type: 'post', id: `${at}`, text }))).posts;
  const earlier = nextWordIndex(postsOf('heat', 'gone'));
  earlier.words.bytes.set(Buffer.from('HEAT'));
  expect(Buffer.from(nextWordIndex(postsOf('new', 'heat'), earlier).words.bytes).toString()).toBe('newHEAT');
});
