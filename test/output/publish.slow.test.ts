import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../seed/generate.ts';
import { openGraph } from '../../src/graph.ts';
import { loadCorpus } from '../../src/store/corpus-cache.ts';
import { jsonLines, scratchFile } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { releaseCommand } from '../support/release.ts';

const neo4j = useNeo4j();
const parts = ['similar-hashtags', 'influence', 'reach', 'discussions', 'similar-users'];
const RESULTS = 'SIMILAR_TO|INFLUENCES|ATTACKS|SUPPORTS';

async function opened() {
  const graph = await openGraph();
  onTestFinished(graph.close);
  return graph;
}

test('replaces what version 1 published, and keeps what an analyst added to it', async () => {
  const ring = ['ab', 'bc', 'ca'].map(([from, to]) => [
    { type: 'post', id: from, authorId: from, weight: 1 },
    { type: 'answer', fromId: from, toId: to, stance: 'attack' },
  ]);
  const support = { type: 'post', id: 'd', authorId: 'd', replyTo: 'a', stance: 'support' };
  const file = scratchFile('posts.jsonl', jsonLines([...generate({ posts: 150 }), ...ring.flat(), support]));
  const release = (...words) =>
    execFileSync(process.execPath, [releaseCommand(), ...words], { stdio: 'pipe' });
  release('import', file);
  release('publish', ...parts);
  await neo4j.cypher(`
    MATCH (a:User {key: 'x:a'}), (b:User {key: 'x:b'})
    CREATE (a)-[:SIMILAR_TO {score: 0.5, note: 'mine'}]->(b), (:Tweet {key: 'x:mine', id: 'mine', platform: 'x', weight: 2})
    SET a.reach = 9000`);
  const counts = () =>
    neo4j.cypher(`MATCH (from)-[edge:${RESULTS}]->() RETURN labels(from)[0] + type(edge) AS kind,
      count(DISTINCT [from, endNode(edge)]) = count(*) AS isOnce, count(edge.swaygraphGeneration) > 0 AS isMarked`);

  const { warnings } = await (await opened()).publish({ parts, hops: 1 });
  expect(warnings.filter((warning) => warning.includes('of your own'))).toEqual([
    expect.stringContaining('1 User node has a reach'),
  ]);
  expect(await counts()).toEqual(Array(5).fill({ kind: expect.any(String), isOnce: true, isMarked: true }));
  expect(
    await neo4j.cypher(`MATCH ()-[edge:${RESULTS}]->() WHERE coalesce(edge.swaygraphGeneration, 0) = 0
      RETURN edge.note AS note, COLLECT { MATCH (node) WHERE node.id IN ['a', 'mine']
        RETURN coalesce(node.reach, node.weight) AS own ORDER BY own } AS values`),
  ).toEqual([{ note: 'mine', values: [1, 2, 9000] }]);
});

test('commits as it goes, and takes that back when it is interrupted', async () => {
  const graph = await opened();
  await graph.importRecords(
    Array.from({ length: 110 }, (_, id) => ({
      type: 'post',
      id: `${id}`,
      authorId: `${id}`,
      replyTo: 'root',
    })).concat({
      type: 'post',
      id: 'other',
      authorId: 'other',
      replyTo: 'elsewhere',
    }),
  );
  await graph.publish({ parts: ['similar-users'], similarUsers: 1 });
  const earlier = await neo4j.dump();
  const controller = new AbortController();
  let midway;
  function onProgress(task, done) {
    if (!task.startsWith('Writing') || done === 0) return;
    midway ??= neo4j.cypher('MATCH ()-[edge:SIMILAR_TO]->() RETURN count(*) AS edges');
    controller.abort();
  }
  await expect(
    graph.publish({ parts: ['similar-users'], similarUsers: 100 }, { signal: controller.signal, onProgress }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect((await midway)[0].edges).toBeGreaterThan(5000);
  expect(await neo4j.dump()).toEqual(earlier);
});

test('costs no reload of the corpus, unless someone wrote meanwhile', async () => {
  const graph = await opened();
  await graph.importRecords(generate({ posts: 100 }));
  await graph.publish({ parts });
  const loads = vi.fn();
  await loadCorpus(neo4j.store, { onProgress: loads });
  expect(loads).not.toHaveBeenCalled();

  let writing;
  const onProgress = (task) => {
    if (task.startsWith('Writing')) writing ??= neo4j.cypher('MATCH (user:User) SET user.followers = 77');
  };
  await graph.publish({ parts }, { onProgress });
  await writing;
  expect(new Set((await graph.corpus()).users.followers)).toEqual(new Set([77]));
});
