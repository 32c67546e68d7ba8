// A program written against a release gets the same answers today, without awaiting what it did not await.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageFile } from '../../src/runtime/package-files.ts';
import { RELEASES, releaseFolder } from '../support/release.ts';

const tag = 'heatpumps';
const user = '@levain_lu';
const QUESTIONS = [
  ['summary', {}],
  ['similarHashtags', { tag }],
  ['influencers', { tag }],
  ['influencers', { tag, method: 'pagerank' }],
  ['influencers', { tag, method: 'learned' }],
  ['urls', { tag }],
  ['topics', {}],
  ['searchHashtags', { query: 'heat' }],
  ['searchUsers', { query: 'lev' }],
  ['userProfile', { user }],
  ['reach', { user }],
  ['reach', {}],
  ['trends', { by: 'burst' }],
  ['similarUsers', { user }],
  ['recommend', { user }],
];

describe.each(RELEASES)('on the demo data of %s', (commit) => {
  let builds;
  beforeAll(async () => {
    const demo = join(releaseFolder(commit), 'seed/demo.jsonl');
    builds = await Promise.all(
      [releaseFolder(commit), packageFile('.')].map(async (folder) => {
        const library = await import(join(folder, 'dist/index.js'));
        const corpus = await library.corpusFromFiles([demo]);
        return (name, options) => library[name](corpus, options);
      }),
    );
  });

  test.each(QUESTIONS)('%s %j', async (name, options) => {
    const [released, current] = builds.map((ask) => ask(name, options));
    expect(current instanceof Promise).toBe(released instanceof Promise);
    const { warnings: _, ...answer } = await released;
    expect(answer.results.length).toBeGreaterThan(0);
    expect(await current).toMatchObject(answer);
  });
});
