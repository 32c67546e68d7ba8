import { promisify } from 'node:util';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseSparkUrl } from '../../../src/engines/spark/connect/address.ts';
import { SparkSession } from '../../../src/engines/spark/connect/session.ts';
import { packageFile } from '../../../src/runtime/package-files.ts';

const HOUR_MS = 3_600_000;

test('calls on its session well within each hour of a long query, and stops after it', async () => {
  const calls = [];
  const server = new Server();
  const query = new Promise((resolve) => {
    server.addService(
      loadSync(packageFile('proto/spark-connect.proto'))['spark.connect.SparkConnectService'],
      {
        ExecutePlan: resolve,
        AnalyzePlan: ({ request }, answer) => answer(null, { calls: calls.push(request.sessionId) }),
        ReleaseSession: (_, answer) => answer(null, {}),
      },
    );
  });
  const port = await promisify(server.bindAsync.bind(server))(
    '127.0.0.1:0',
    ServerCredentials.createInsecure(),
  );
  const session = new SparkSession(parseSparkUrl(`sc://127.0.0.1:${port}`, {}));
  onTestFinished(() => session.close().then(() => server.forceShutdown()));

  const clock = { setInterval: vi.fn(() => 'timer'), clearInterval: vi.fn() };
  const done = session.keepOpenFor(() => session.execute({}).next(), clock);
  const running = await query;
  const [[tick, intervalMs]] = clock.setInterval.mock.calls;
  expect(intervalMs).toBeLessThan(HOUR_MS / 4);
  tick();
  await vi.waitFor(() => expect(calls).toEqual([running.request.sessionId]));
  expect(clock.clearInterval).not.toHaveBeenCalled();
  running.end();
  await done;
  expect(clock.clearInterval).toHaveBeenCalledWith('timer');
});
