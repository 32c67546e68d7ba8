import { expect, inject, onTestFinished, test } from 'vitest';
import { parseSparkUrl } from '../../../src/engines/spark/connect/address.ts';
import { rowsOf } from '../../../src/engines/spark/connect/arrow.ts';
import { sqlRelation } from '../../../src/engines/spark/connect/messages.ts';
import { SparkSession } from '../../../src/engines/spark/connect/session.ts';
import { runCli, runCliJson } from '../../support/cli.ts';
import { jsonLines, scratchFile } from '../../support/files.ts';
import { relayToSpark } from './relay.ts';
import { askOnce } from './support.ts';

const { url, port } = inject('spark');

function openSession() {
  const session = new SparkSession(parseSparkUrl(url));
  onTestFinished(() => session.close());
  return session;
}

async function select(session, query, parameters) {
  const rows = [];
  for await (const { arrowBatch } of session.execute({ root: sqlRelation(query, parameters) }))
    if (arrowBatch) rows.push(...rowsOf(arrowBatch.data));
  return rows;
}

test('a value stays a value, whatever it looks like', async () => {
  const text = `it's "\\' \${env:HOME} \${spark.master} :list ? -- /* \n\u0000 🌧`;
  const query = `SELECT :text AS text, from_json(:list, 'ARRAY<STRING>') AS list, :large AS large, :none AS none`;
  expect(await select(openSession(), query, { text, list: [text], large: 2 ** 40, none: undefined })).toEqual(
    [{ text, list: [text], large: 2 ** 40, none: null }],
  );
});

test('a query that fails gives Spark’s reason in one line', async () => {
  await expect(select(openSession(), `SELECT raise_error('the disk is full') FROM range(1)`)).rejects.toThrow(
    /^Spark at [\d.:]+ failed: \[USER_RAISED_EXCEPTION\] the disk is full$/,
  );
});

test('an abort ends the job on the cluster', async () => {
  const session = openSession();
  const controller = new AbortController();
  const endless = { root: sqlRelation('SELECT max(id % 7) FROM range(0, 1000000000000000, 1, 2)') };
  async function abortOnceRunning() {
    for await (const reply of session.execute(endless, controller.signal))
      if (reply.executionProgress) controller.abort();
  }
  await expect(abortOnceRunning()).rejects.toMatchObject({ name: 'AbortError' });
  // The endless job held both cores.
  expect(await select(session, 'SELECT sum(id) AS total FROM range(4)')).toEqual([{ total: 6 }]);
});

test('a wrong or missing token is refused', async () => {
  const sparkUrl = `sc://127.0.0.1:${port}`;
  await expect(askOnce({ sparkUrl: `${sparkUrl}/;token=wrong` }, 'reach')).rejects.toThrow(
    /refused the token/,
  );
  await expect(askOnce({ sparkUrl: `${sparkUrl}/;token=` }, 'reach')).rejects.toThrow(/wants a token/);
});

test('the command reads --from files over TLS, from a server that it trusts', async () => {
  const relay = await relayToSpark({ tls: true });
  const posts = scratchFile(
    'posts.jsonl',
    jsonLines([{ type: 'post', id: '1', authorId: '1', text: '#Rain' }]),
  );
  const args = ['hashtags', '--engine', 'spark', '--spark-url', relay.url, '--from', posts];
  expect(await runCli(args)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/over TLS.*self.signed/),
  });
  const { results } = await runCliJson(args, {
    env: { GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: relay.certificateFile },
  });
  expect(results).toEqual([{ hashtag: 'rain', label: 'Rain', posts: 1, authors: 1 }]);
});
