// The commands as real processes, on a real Neo4j.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { writeSeed } from '../../seed/write.ts';
import { runCli, runCliJson, spawnCli, spawnServer } from '../support/cli.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();
const small = () => scratchFile('posts.jsonl', jsonLines([...generate({ posts: 200 })]));
const countPosts = async () =>
  (await neo4j.cypher('MATCH (post:Tweet) RETURN count(post) AS posts'))[0].posts;

test('an import, then the same ranking from the file, the graph, a shipped query and a running service', async () => {
  const file = small();
  const { url } = await spawnServer(['serve']);
  const served = async () => (await fetch(`${url}/v1/topics/heatpumps/influencers`)).json();
  expect((await served()).status).toBe(404);

  expect(await runCliJson(['import', file])).toMatchObject({ posts: 200, users: 41, skipped: 0 });
  const fromFile = await runCliJson(['influencers', 'heatpumps', '--from', file]);
  expect(await runCliJson(['influencers', 'heatpumps'])).toEqual(fromFile);
  expect(await served()).toEqual(fromFile);
  const pasted = await runCliJson(['cypher', 'influencers', '--param', 'limit=2']);
  expect(pasted.results.map(({ id }) => id)).toEqual(fromFile.results.slice(0, 2).map(({ id }) => id));

  const rename =
    'MATCH (user:User {handle: $old}) SET user.handle = "renamed"; RETURN 9007199254740993 AS exact';
  const { results } = await runCliJson(['cypher', rename, '--param', `old=${fromFile.results[0].handle}`]);
  expect(results).toEqual([{ exact: '9007199254740993' }]);
  expect((await served()).results[0].handle).toBe('renamed');
});

test('an import killed midway, then run twice at once, gives the graph of a clean one', async () => {
  const file = join(scratchFolder(), 'posts.jsonl');
  await writeSeed(file, { posts: 10_000, followsPerUser: 2 });
  await runCliJson(['import', file]);
  const clean = await neo4j.dump();
  await neo4j.clear();

  const killed = spawnCli(['import', file]);
  await vi.waitUntil(countPosts, { timeout: 120_000, interval: 10 });
  killed.child.kill('SIGKILL');
  expect((await killed.ended).signal).toBe('SIGKILL');

  await Promise.all([runCliJson(['import', file]), runCliJson(['import', file])]);
  expect(await neo4j.dump()).toEqual(clean);
});

test('a newer graph is refused untouched', async () => {
  await neo4j.cypher("CREATE (:Swaygraph {name: 'schema', schemaVersion: 3})");
  expect(await runCli(['import', small()])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/schema version 3/),
  });
  expect(await countPosts()).toBe(0);
});

test('a wrong password is named, and not shown', async () => {
  const { code, stderr } = await runCli(['summary'], { env: { NEO4J_PASSWORD: 'not-the-password' } });
  expect([code, stderr.includes('not-the-password')]).toEqual([1, false]);
  expect(stderr).toMatch(/refused the login/);
});
