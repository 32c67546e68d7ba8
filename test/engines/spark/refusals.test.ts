import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startLocalSpark, stopLocalSpark } from '../../../src/engines/spark/local/server.ts';
import { freePort } from '../../../src/runtime/processes.ts';
import { scratchFolder } from '../../support/files.ts';
import { askOnce } from './support.ts';

beforeEach(() => {
  vi.stubEnv('SWAYGRAPH_HOME', scratchFolder());
  vi.stubEnv('SPARK_REMOTE', '');
});
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['influencers', { tag: 'rain', method: 'pagerank' }, 'cannot honour method=pagerank'],
  ['reach', { cover: 3 }, 'cannot honour cover'],
  ['reach', { approximate: true }, 'cannot honour approximate'],
  ['reach', { threads: 2 }, 'cannot honour threads'],
  ['discussions', { program: 'flood' }, 'cannot honour program=flood'],
  ['similar-users', { user: '1', method: 'word2vec' }, 'cannot honour method=word2vec'],
  ['urls', { tag: 'rain', colour: 'red' }, 'Unknown option: colour'],
  ['topics', {}, 'has no topics. It runs similar-hashtags'],
])('%s %j is wrong usage, even without a cluster', async (name, options, message) => {
  await expect(askOnce({}, name, options)).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringContaining(message),
  });
});

test('says how to start a Spark when none is named or running', async () => {
  await expect(askOnce({}, 'reach')).rejects.toThrow(/No Spark is running.*spark start/);
  expect(await stopLocalSpark(scratchFolder())).toBe(false);
});

test('names a cluster that is down, and not its token', async () => {
  const port = await freePort();
  const error = await askOnce({ sparkUrl: `sc://127.0.0.1:${port}/;token=hunter2` }, 'reach').catch(
    (thrown) => thrown,
  );
  expect(error.kind).toBe('unavailable');
  expect(error.message).toBe(
    `Cannot reach Spark at 127.0.0.1:${port}: connect ECONNREFUSED 127.0.0.1:${port}`,
  );
});

test('refuses a SPARK_HOME that holds no Spark', async () => {
  vi.stubEnv('SPARK_HOME', scratchFolder());
  await expect(startLocalSpark(scratchFolder())).rejects.toThrow(/SPARK_HOME is not a Spark distribution/);
});
