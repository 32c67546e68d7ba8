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

test('refuses an option that it cannot honour, even without a cluster', async () => {
  await expect(askOnce({}, 'reach', { cover: 3 })).rejects.toThrow('cannot honour `cover`');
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
