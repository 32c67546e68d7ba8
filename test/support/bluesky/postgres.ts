import { chownSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, runProgram } from '../../../src/runtime/processes.ts';

/** Postgres refuses to run as root. */
const NOBODY = 65534;

/** A new cluster below `parent`, on loopback. */
export async function startPostgres(parent) {
  const { stdout } = await runProgram('pg_config', ['--bindir']).catch(() => {
    throw new Error('The Bluesky tests need PostgreSQL, with pg_config on the PATH.');
  });
  const folder = join(parent, 'postgres');
  mkdirSync(folder);
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    runProgram(join(stdout.trim(), program), ['-D', folder, ...args], { cwd: folder, ...user });

  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  await run('initdb', '--username=bluesky', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync');
  await run('pg_ctl', 'start', '-o', settings, '-l', join(folder, 'log'));
  return {
    url: `postgresql://bluesky@127.0.0.1:${port}/postgres`,
    stop: () => run('pg_ctl', 'stop', '-m', 'immediate'),
  };
}
