import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { withServerLock } from '../../src/store/local/lock.ts';
import { scratchFolder } from '../support/files.ts';

test('a holder that is alive keeps its turn, even when its lock has lapsed', async () => {
  const folder = scratchFolder();
  const leases = join(folder, 'turn', 'leases');
  mkdirSync(leases, { recursive: true });
  writeFileSync(join(leases, `${process.ppid}-0`), '');
  const events = [];
  const turn = withServerLock(folder, async () => events.push('work'));
  await sleep(300);
  events.push('released');
  rmSync(leases, { recursive: true });
  await turn;
  expect(events).toEqual(['released', 'work']);
});
