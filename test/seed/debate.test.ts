import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BROKER, CAMPAIGN, CAMPS } from '../../seed/debate-cast.ts';
import { DEBATE, generate } from '../../seed/generate.ts';
import { communities } from '../../src/analyses/communities/index.ts';
import { coordination } from '../../src/analyses/coordination/index.ts';
import { corpusFromRecords } from '../../src/corpus/builder.ts';
import { packageFile } from '../../src/runtime/package-files.ts';
import { jsonLines } from '../support/files.ts';

const records = [...generate(DEBATE)];
const corpus = corpusFromRecords(records);

test('the shipped debate is what the generator gives', () => {
  expect(readFileSync(packageFile('seed/debate.jsonl'), 'utf8') === jsonLines(records)).toBe(true);
});

test('the camps and the campaign only add to the other records', () => {
  expect([...generate({ ...DEBATE, posts: 100 })]).toEqual([...generate({ posts: 100 }), ...records]);
});

test('the campaign is the one group', () => {
  const planted = records.filter(({ handle }) => handle?.startsWith(CAMPAIGN.prefix)).map(({ id }) => id);
  expect(coordination(corpus).results.map(({ accounts }) => accounts.map(({ id }) => id))).toEqual([
    planted.sort(),
  ]);
});

test('the camps are the two sides, each with its own terms', () => {
  const { results, polarization, brokers } = communities(corpus, { polarization: true });
  expect(polarization.polarized).toBe(true);
  const camps = CAMPS.map(({ leaders }) =>
    results.find((community) => community.leaders[0]?.id === leaders[0]),
  );
  expect(camps.map(({ side }) => side).sort()).toEqual([1, 2]);
  expect(camps.map(({ terms }) => terms[0])).toEqual(CAMPS.map(({ hashtag }) => `#${hashtag.toLowerCase()}`));
  expect(brokers.map(({ id }) => id)).toContain(BROKER);
});
