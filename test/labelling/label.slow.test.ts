import { expect, test, vi } from 'vitest';
import { openGraph } from '../../src/graph.ts';
import { runCliJson, spawnCli } from '../support/cli.ts';
import { jsonLines, scratchFile } from '../support/files.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { range } from '../support/networks/mock.ts';
import { dataOf, mockLlm, post } from './support.ts';

const neo4j = useNeo4j();
const flagsOf = (options) => Object.entries(options).flatMap(([name, value]) => [`--${name}`, `${value}`]);

test('labels outlive a kill, and the next run sends only the rest', async () => {
  await neo4j.write([
    post('0', 'Tea beats coffee'),
    ...range(1, 5).map((id) => post(`${id}`, `attack ${id}`, { replyTo: '0' })),
  ]);
  const { options, calls } = await mockLlm((_, { number }) => (number === 4 ? null : undefined));
  const command = ['label', 'stance', ...flagsOf(options)];
  const env = { SWAYGRAPH_LLM_KEY: 'sk-very-secret' };
  const killed = spawnCli(command, { env });
  const labelled = () => neo4j.cypher('MATCH (post:Tweet) WHERE post.modelLabels IS NOT NULL RETURN post.id');
  await vi.waitFor(async () => expect(await labelled()).toHaveLength(3), { timeout: 60_000, interval: 200 });
  killed.child.kill('SIGKILL');
  const { stderr } = await killed.ended;
  expect(stderr).toContain(`6 posts will be sent to ${options.url}`);
  expect(stderr).not.toContain(env.SWAYGRAPH_LLM_KEY);

  expect(await runCliJson(command)).toMatchObject({ kept: 3, labelled: 2 });
  expect(calls.slice(4).map((call) => dataOf(call).reply)).toEqual(['attack 4', 'attack 5']);
  expect((await runCliJson(['discussion', '0'])).summary).toMatchObject({ attacks: 5, rejected: 1 });
});

test('a pseudonymous graph keeps labels, for each engine and below a correction', async () => {
  const [root, reply] = ['ann', 'bob'].map((name) => `at://did:plc:${name}/app.bsky.feed.post/1`);
  const records = [
    post(root, 'negative though I love this wonderful #tea', {
      platform: 'bluesky',
      authorId: 'did:plc:ann',
    }),
    post(reply, 'attack', { platform: 'bluesky', authorId: 'did:plc:bob', replyTo: root }),
  ];
  await runCliJson(['import', scratchFile('posts.jsonl', jsonLines(records)), '--pseudonymize']);
  const { options } = await mockLlm();
  const graph = await openGraph();
  try {
    for (const task of ['stance', 'sentiment']) await graph.label(task, options);
    const answers = async () => (await graph.ask('discussions', { details: true })).details.answers;
    const [{ from, to, ...answer }] = await answers();
    expect(answer).toMatchObject({ stance: 'attack', model: 'llm:tiny' });
    for (const engine of ['local', 'cypher']) {
      const { results } = await graph.ask('trends', { by: 'count' }, { engine });
      expect(results[0].sentiment).toMatchObject({ negative: 1 });
    }
    await graph.correct(`bluesky:${from}`, `bluesky:${to}`, 'support');
    expect(await answers()).toMatchObject([{ stance: 'support', source: 'given' }]);
  } finally {
    await graph.close();
  }
});
