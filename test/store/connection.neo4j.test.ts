import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Neo4jError } from 'neo4j-driver';
import { expect, inject, onTestFinished, test } from 'vitest';
import { freePort } from '../../src/runtime/processes.ts';
import { explainFailure } from '../../src/store/failures.ts';
import { withStore } from '../../src/store/store.ts';
import { useNeo4j } from '../support/neo4j.ts';

useNeo4j();
const { connection } = inject('neo4j');
const { port } = new URL(connection.uri);
const failureOf = (changes) =>
  withStore({ ...connection, ...changes }, (store) => store.revision()).catch((error) => error);

test.each(['bolt+s', 'neo4j+ssc'])('%s to a server without TLS gives the driver’s reason', async (scheme) => {
  const { message } = await failureOf({ uri: `${scheme}://localhost:${port}` });
  expect(message).toMatch(/cannot be reached: .*TLS.* The scheme of NEO4J_URI/);
});

test.each(['bolt', 'neo4j'])(
  'over %s, a server that is away is an outage and a missing database is not',
  async (scheme) => {
    expect(await failureOf({ uri: `${scheme}://127.0.0.1:${await freePort()}` })).toMatchObject({
      kind: 'unavailable',
      message: expect.stringMatching(/cannot be reached. Is it running\?$/),
    });
    expect(await failureOf({ uri: `${scheme}://127.0.0.1:${port}`, database: 'absent' })).toMatchObject({
      kind: 'conflict',
      message: expect.stringContaining('absent'),
    });
  },
);

test.each([
  ['Neo.ClientError.Security.Forbidden', 'conflict'],
  ['Neo.ClientError.Security.Unauthorized', 'conflict'],
  ['Neo.ClientError.Transaction.TransactionHookFailed', 'conflict'],
  ['Neo.ClientError.Transaction.Terminated', 'unavailable'],
  ['Neo.ClientError.Cluster.NotALeader', 'unavailable'],
  ['Neo.TransientError.General.DatabaseUnavailable', 'unavailable'],
])('in the middle of a run, %s is of the kind %s', (code, kind) => {
  expect(explainFailure(new Neo4jError('no', code), 'there', true).kind).toBe(kind);
});

test('a read carries the bookmark of the last write', async () => {
  let sent = '';
  const relay = createServer((client) => {
    client.on('data', (bytes) => (sent += bytes)).on('error', () => {});
    client.pipe(connect(Number(port), '127.0.0.1').on('error', () => {})).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  await withStore({ ...connection, uri: `bolt://127.0.0.1:${relay.address().port}` }, async (store) => {
    await store.query('CREATE (:Note)', {}, { write: true });
    sent = '';
    await store.query('MATCH (note:Note) RETURN note');
    expect(sent).toContain(await withStore(connection, (other) => other.revision()));
  });
});
