import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { getPriority } from 'node:os';
import { expect, test } from 'vitest';
import { lowerThreads } from '../../src/store/local/importer-flusher.ts';

async function priorityAfterALook(name) {
  const script = `fs.writeFileSync('/proc/self/comm', '${name}'); console.log(); process.stdin.resume()`;
  const child = spawn(process.execPath, ['-e', script]);
  await once(child.stdout, 'data');
  lowerThreads(`/proc/${child.pid}/task`);
  const priority = getPriority(child.pid);
  child.kill();
  return priority;
}

test.runIf(process.platform === 'linux' && getPriority() < 10)(
  'only flushing threads are held back',
  async () => {
    expect(await priorityAfterALook('PageCacheFlusher')).toBe(10);
    expect(await priorityAfterALook('NodesImporter-1')).toBe(getPriority());
  },
);
