import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csv, toot, v1Status } from '../sources/files/samples.ts';
import { runCli, runCliJson } from '../support/cli.ts';
import { jsonLines, scratchFile, scratchFolder } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';

const neo4j = useNeo4j();

function mixedFiles() {
  const reply = v1Status('11', '@bo #Rain https://example.org/a', { in_reply_to_status_id_str: '9' });
  const table = csv(
    { id: '12', user: 'Bo', text: 'RT @ada: @bo #Rain https://example.org/a' },
    { id: '13', user: 'cy', text: 'RT @di: an absent original' },
  );
  return [jsonLines([reply, toot('1', '<p>#sun</p>')]), table, '1 2\n2 1\n'].map((content) =>
    scratchFile('input', content),
  );
}

it('gives the same graph from its own export', async () => {
  expect(await runCliJson(['import', ...mixedFiles()])).toMatchObject({ posts: 4, reposts: 2, follows: 2 });
  // An export holds what each merge gave, and not what went into it.
  await neo4j.cypher('MATCH (node) REMOVE node.named, node.sightings');
  const graph = await neo4j.dump();
  const output = join(scratchFolder(), 'graph.jsonl');
  await runCli(['export', '--format', 'records', '--output', output]);
  await neo4j.clear();
  await runCliJson(['import', output]);
  expect(await neo4j.dump()).toEqual(graph);
});

it('stores only pseudonyms, and forgets a person for good by their real handle', async () => {
  const options = { env: { SWAYGRAPH_PSEUDONYM_KEY: 'a key of a fair length' } };
  const file = scratchFile(
    'input',
    csv({ id: '1', user_id: '7', user: 'AdaLace', text: '#rain' }, { id: '2', user: 'bo', text: '@adalace' }),
  );
  await runCliJson(['import', file, '--pseudonymize'], options);
  expect((await neo4j.dump()).join()).not.toMatch(/adalace|x:7"/i);
  expect((await runCli(['forget', '@AdaLace'], options)).stdout).toContain('and 1 post.');
  await runCliJson(['import', file, '--pseudonymize'], options);
  expect(await neo4j.cypher('MATCH (node:User|Tweet) RETURN count(node) AS nodes')).toEqual([{ nodes: 2 }]);
});
