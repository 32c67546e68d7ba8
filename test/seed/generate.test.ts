import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CELEBRITY, COMMUNITIES } from '../../seed/cast.ts';
import { generate } from '../../seed/generate.ts';
import { summary } from '../../src/analyses/overview/index.ts';
import { influencers } from '../../src/analyses/topics/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { packageFile } from '../../src/runtime/package-files.ts';
import { jsonLines } from '../support/files.ts';

test('the shipped demo is what the generator gives', () => {
  expect(readFileSync(packageFile('seed/demo.jsonl'), 'utf8') === jsonLines([...generate()])).toBe(true);
});

test('the expert outranks the celebrity, except by followers', () => {
  const corpus = corpusFromRecords(generate());
  const leader = (options) => influencers(corpus, { tag: 'heatpumps', ...options }).results[0].handle;
  expect(leader({})).toBe(COMMUNITIES[0].expert.handle);
  expect(leader({ method: 'learned' })).not.toBe(CELEBRITY.handle);
  expect(leader({ method: 'followers' })).toBe(CELEBRITY.handle);
  expect(leader({ preset: 'thesis' })).toBe(CELEBRITY.handle);
});

test('a larger size has that many posts, about half of them reposts, and a tail of hashtags', () => {
  const { totals } = summary(corpusFromRecords(generate({ posts: 10_000, seed: 2 })));
  expect(totals.posts).toBe(10_000);
  expect(totals.reposts / totals.posts).toBeCloseTo(0.5, 1);
  expect(totals.hashtags).toBeGreaterThan(300);
});
