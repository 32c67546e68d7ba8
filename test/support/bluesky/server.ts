// Bluesky's real PLC directory, PDS and AppView, on loopback.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../../src/runtime/package-files.ts';
import { installBluesky } from './install.ts';
import { startPostgres } from './postgres.ts';

export async function startBluesky() {
  const installed = await installBluesky();
  const folder = mkdtempSync(join(tmpdir(), 'swaygraph-bluesky-'));
  chmodSync(folder, 0o711);
  const postgres = await startPostgres(folder);
  const child = fork(packageFile('test/support/bluesky/network.cjs'), {
    cwd: installed,
    execArgv: ['--no-deprecation', '--require', packageFile('test/support/bluesky/loopback-only.cjs')],
    // It asks for the name of a Redis host, and never calls it.
    env: { TMPDIR: folder, DB_POSTGRES_URL: postgres.url, REDIS_HOST: '127.0.0.1' },
  });
  const exited = once(child, 'exit');
  async function stop() {
    child.kill('SIGKILL');
    await exited;
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
  async function reply() {
    const [message] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
    if (message) return message;
    await stop();
    throw new Error("Bluesky's servers have ended.");
  }

  const { plc, pds, appView } = await reply();
  return {
    pds,
    appView,
    /** Every address that swaygraph would otherwise take from its defaults. */
    env: { BLUESKY_API_URL: appView, BLUESKY_PDS_URL: pds, BLUESKY_PLC_URL: plc },
    /** Resolves once the AppView shows all that has been written. */
    indexed: () => child.send('index') && reply(),
    stop,
  };
}
