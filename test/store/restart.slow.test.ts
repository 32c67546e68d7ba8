import { mkdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { runningServer, serverFolder } from '../../src/store/local/server.ts';
import { runCli, runCliJson } from '../support/cli.ts';
import { useNeo4j } from '../support/neo4j.ts';
import { serveStore } from '../support/service.ts';

const neo4j = useNeo4j();
const { home, connection } = inject('neo4j');
const local = { env: { NEO4J_URI: '' } };
const authorAndPost = (id) => [
  { type: 'user', id, followers: 1 },
  { type: 'post', id, authorId: id, hashtags: ['rain'], likes: 1, reposts: 1 },
];

test('a service under load outlasts a restart of Neo4j, which a stale lock does not block', async () => {
  await neo4j.write(authorAndPost('1'));
  const server = await serveStore(neo4j.store);
  onTestFinished(() => server.close());
  const rank = () => server.call('/v1/topics/rain/influencers?neighbours=0');
  const statuses = new Set([(await rank()).status]);
  let isLoading = true;
  const load = (async () => {
    for (let sent = 0; isLoading && sent < 5000; sent++) {
      statuses.add((await rank()).status);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  })();

  try {
    expect((await runCli(['db', 'stop'], local)).stdout).toBe('Neo4j has stopped.\n');
    expect(await runCliJson(['db', 'status'], local)).toMatchObject({ running: false });
    await vi.waitFor(async () => {
      expect((await rank()).body).toMatchObject({
        results: [{ id: '1' }],
        warnings: [expect.stringContaining('as last loaded')],
      });
      expect((await server.call('/health')).body).toMatchObject({ status: 'degraded', neo4j: 'down' });
    }, 30_000);
    expect((await server.call('/v1/topics/rain/influencers?engine=cypher')).status).toBe(503);

    const lock = join(serverFolder(home), 'swaygraph.lock');
    mkdirSync(lock);
    utimesSync(lock, new Date(0), new Date(0));
  } finally {
    expect(await runCliJson(['db', 'start'], local)).toMatchObject({ running: true, uri: connection.uri });
    isLoading = false;
    await load;
  }

  await neo4j.write(authorAndPost('2'));
  await vi.waitFor(
    async () => expect((await rank()).body).toMatchObject({ results: [{}, {}], warnings: [] }),
    30_000,
  );
  expect([...statuses]).toEqual([200]);
});

test.runIf(process.platform === 'linux')('the password is not in the server’s command line', async () => {
  const commandLine = readFileSync(`/proc/${(await runningServer(home)).pid}/cmdline`, 'utf8');
  expect(commandLine).toContain('CommunityEntryPoint');
  expect(commandLine).not.toContain(connection.password);
});
