import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { sharedArray } from '../../src/corpus/arrays.ts';
import { runTeam } from '../../src/runtime/team.ts';
import { dawdle, failOnWorker, tally } from './fixtures/team-tasks.js';

const module = new URL('./fixtures/team-tasks.js', import.meta.url);
const cells = (length) => sharedArray(Int32Array, length);

it('does each chunk once, on more than one thread, job after job', async () => {
  for (let round = 0; round < 20; round++) {
    const input = { counts: cells(500), members: cells(500), joined: cells(1) };
    await runTeam({ module, prepare: tally }, input, { chunks: 500, threads: 3 });
    expect(new Set(input.counts)).toEqual(new Set([1]));
    expect([1, 2]).toContain(Math.max(...input.members));
  }
});

it('throws what a worker threw, with its kind', async () => {
  const job = runTeam({ module, prepare: failOnWorker }, { joined: cells(1) }, { chunks: 9, threads: 2 });
  await expect(job).rejects.toMatchObject({ kind: 'input', message: 'Too large.' });
});

it('stops taking chunks when aborted', async () => {
  const counts = cells(5000);
  const stop = new AbortController();
  const options = { chunks: 5000, threads: 2, signal: stop.signal, onProgress: () => stop.abort('enough') };
  await expect(runTeam({ module, prepare: dawdle }, { counts }, options)).rejects.toBe('enough');
  expect(counts.at(-1)).toBe(0);
});

it('waits for its workers, then lets the process end', () => {
  const script = `
    import { runTeam } from '${new URL('../../dist/runtime/team.js', import.meta.url)}';
    import { dawdle } from '${module}';
    const counts = new Int32Array(new SharedArrayBuffer(160));
    await runTeam({ module: new URL('${module}'), prepare: dawdle }, { counts }, { chunks: 40, threads: 2 });
    console.log(counts.reduce((sum, count) => sum + count), process.getActiveResourcesInfo().includes('MessagePort'));`;
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect([run.stdout, run.status]).toEqual(['40 false\n', 0]);
});
