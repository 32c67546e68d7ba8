import { spawnSync } from 'node:child_process';
import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../../src/runtime/processes.ts';
import { leaseHolders } from '../../../src/store/local/leases.ts';
import { processIn } from '../../../src/store/local/process.ts';
import { runningServer, serverFolder } from '../../../src/store/local/server.ts';
import { writeState } from '../../../src/store/local/settings.ts';
import { LocalStudies } from '../../../src/store/studies/local.ts';
import { studyNamed } from '../../../src/store/studies/study.ts';
import { scratchFolder } from '../../support/files.ts';
import { useEmptyHome } from './support.ts';

/** A process that stands in for the study's server: five real ones would take a minute to start. */
async function openStandIn(name) {
  const folder = serverFolder(studyNamed(name).folder);
  const server = processIn(folder);
  const pid = await server.launch(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)', server.mark]);
  onTestFinished(() => server.stop(pid));
  await writeState(folder, {
    version: 1,
    password: '',
    boltPort: await freePort(),
    httpPort: 0,
    pid,
    ready: true,
  });
  return new LocalStudies().open(studyNamed(name));
}

test('two idle servers stay up, beside every one that is in use', async () => {
  useEmptyHome(join(scratchFolder(), 'José'));
  const names = ['served', 'a', 'b', 'c', 'd'];
  const running = async () => {
    const servers = await Promise.all(names.map((name) => runningServer(studyNamed(name).folder)));
    return names.filter((_, index) => servers[index]);
  };
  const stores = {};
  for (const name of names) stores[name] = await openStandIn(name);
  for (const name of ['d', 'a', 'b', 'c']) {
    await stores[name].close();
    // A file system's clock is coarse.
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  expect(await running()).toEqual(['served', 'b', 'c']);

  expect(await new LocalStudies().stop()).toEqual({ wasRunning: true, inUse: ['served'] });
  expect(await running()).toEqual(['served']);
  await new LocalStudies().stop('served');
  expect(await running()).toEqual([]);
  await stores.served.close();
});

test('a lease ends with its process, and with a reboot', async () => {
  const leases = join(scratchFolder(), 'leases');
  mkdirSync(leases);
  const ended = spawnSync(process.execPath, ['-v']).pid;
  for (const pid of [ended, process.ppid, process.pid]) writeFileSync(join(leases, `${pid}-a`), '');
  utimesSync(join(leases, `${process.ppid}-a`), 1, 1);
  expect(await leaseHolders(join(leases, '..'))).toEqual([process.pid]);
});
