// A graph that the first release wrote, opened by today's code.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { influencers, openGraph } from '../../src/index.ts';
import { readStreams } from '../../src/store/streams.ts';
import { contentsOf, during, post, user } from '../dataset/contract/support.ts';
import { spawnCli } from '../support/cli.ts';
import { jsonLines, scratchFile } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { releaseFolder } from '../support/release.ts';

const neo4j = useNeo4j();
const released = (path) => import(pathToFileURL(join(releaseFolder(), 'dist', path)).href);
const one = async (query) => Object.values((await neo4j.cypher(query))[0])[0];
const version = () => one("MATCH (meta:Swaygraph {name: 'schema'}) RETURN meta.schemaVersion");

const address = 'at://did:plc:gone/app.bsky.feed.post/1';
const records = [
  ...generate({ posts: 300 }),
  user(1, 'ada_oldname'),
  post(10, '1', { text: 'Snow in May', ...during(2024) }),
  post(11, '2', { replyTo: '10', stance: 'attack' }),
  user(3, 'cy'),
  post(12, '3'),
  post(address, 'did:plc:gone', { platform: 'bluesky' }),
  post('reply', 'did:plc:here', { platform: 'bluesky', replyTo: address }),
];
const stream = { source: 'bluesky', cursor: '1725911162329308', posts: 7, isStopped: true, gaps: [] };

async function withGraph(open, work) {
  const graph = await open();
  return work(graph).finally(() => graph.close());
}

async function writeVersion1() {
  const [release, { saveStream }] = await Promise.all([released('index.js'), released('store/streams.js')]);
  return withGraph(release.openGraph, async (graph) => {
    await graph.importRecords(records);
    for (const typed of ['@cy', 'bluesky:did:plc:gone']) await graph.forget(typed);
    await graph.correct('x:11', 'x:10', 'support');
    await neo4j.store.transaction((transaction) => saveStream(transaction, stream));
    await graph.publish({ parts: ['similar-hashtags', 'influence'], top: 2 });
    await graph.cypher("MATCH (a:Hashtag {name: 'solar'}) CREATE (a)-[:SIMILAR_TO {mine: true}]->(a)");
    return release.influencers(await graph.corpus(), { tag: 'heatpumps' }).results;
  });
}

test('it reads unchanged, survives a killed migration, and keeps its marks, corrections, cursors and results', async () => {
  const ranking = await writeVersion1();
  const countPublished = () => one('MATCH ()-[edge:SIMILAR_TO|INFLUENCES]->() RETURN count(edge)');
  const [published, revision] = [await countPublished(), await neo4j.store.revision()];
  const contents = () => withGraph(openGraph, async (graph) => contentsOf(await graph.corpus()));
  const before = await contents();
  expect(await neo4j.store.revision()).toBe(revision);

  // The migration stops at the writers' lock, after its first steps.
  await neo4j.store.transaction(async (transaction) => {
    await transaction.run(
      "MATCH (meta:Swaygraph {name: 'schema'}) SET meta.locked = true REMOVE meta.locked",
    );
    const { child, ended } = spawnCli(['import', scratchFile('posts', jsonLines([post(13, '1')]))]);
    const hasBegun = async () =>
      expect(await one('RETURN EXISTS { (:Hashtag {swaygraph: true}) }')).toBe(true);
    await vi.waitFor(hasBegun, { timeout: 120_000, interval: 200 });
    child.kill('SIGKILL');
    await ended;
  });
  expect([await version(), await contents()]).toEqual([1, before]);

  await withGraph(openGraph, async (graph) => {
    await graph.importRecords([
      ...records.filter(({ handle }) => handle !== 'ada_oldname'),
      user(1, 'ada'),
      post(14, '@cy'),
    ]);
    expect(await version()).toBe(2);
    const corpus = await graph.corpus();
    expect(influencers(corpus, { tag: 'heatpumps' }).results).toMatchObject(ranking);
    expect(contentsOf(corpus).filter(({ key }) => key?.startsWith('x:'))).toMatchObject([
      { key: 'x:1', handle: 'ada' },
      { key: 'x:2' },
      { key: 'x:10' },
      { key: 'x:11', stance: 'support' },
    ]);
    expect(JSON.stringify(await neo4j.cypher('MATCH (node) RETURN node'))).not.toContain('did:plc:gone');
    expect(await readStreams(neo4j.store)).toMatchObject([stream]);
    expect((await graph.undoImport(1)).removed).toEqual({ posts: 0, users: 0, follows: 0, likes: 0 });

    expect(await countPublished()).toBe(published);
    await graph.publish({ parts: ['similar-hashtags', 'influence'], top: 2 });
    expect([await countPublished(), await one('RETURN COUNT { ()-[{mine: true}]->() }')]).toEqual([
      published,
      1,
    ]);
  });
  await expect((await released('index.js')).openGraph()).rejects.toThrow(/schema version 2/);
});

test('a pseudonymous one stays so, and takes its own old export as it is', async () => {
  vi.stubEnv('SWAYGRAPH_PSEUDONYM_KEY', 'a key of a fair length');
  const file = scratchFile('posts', jsonLines([user(1, 'ada'), post(10, '1', { text: 'hello @bo' })]));
  const output = `${file}.export`;
  await withGraph((await released('index.js')).openGraph, async (graph) => {
    await graph.importFiles([file], { pseudonymize: true });
    await graph.export({ output });
  });
  await withGraph(openGraph, async (graph) => {
    const before = contentsOf(await graph.corpus());
    await graph.importFiles([output, file]);
    expect(contentsOf(await graph.corpus())).toEqual(before);
  });
  vi.unstubAllEnvs();
});
