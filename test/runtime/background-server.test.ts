import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { BackgroundServer } from '../../src/runtime/background-server.ts';
import { scratchFolder } from '../support/files.ts';

const serverIn = (folder) =>
  new BackgroundServer({
    name: 'A server',
    folder,
    log: join(folder, 'log'),
    settings: join(folder, 'conf'),
  });

it('is found through a link to its folder, and not from another folder', async () => {
  const [folder, other] = [scratchFolder(), scratchFolder()];
  symlinkSync(folder, join(other, 'link'), 'junction');
  const server = serverIn(folder);
  const pid = await server.launch(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)', server.mark]);
  onTestFinished(() => void process.kill(pid));
  expect(await serverIn(join(other, 'link')).isAlive(pid)).toBe(true);
  expect(await serverIn(other).isAlive(pid)).toBe(false);
});
