import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

/** A holder refreshes its lock twice in this time, so an older one was left by a process that died. */
const STALE_MS = 10_000;
const RETRY_MS = 250;
const MAX_WAIT_MS = 20 * 60_000;

/** Runs `work` while no other process does so for this folder. */
export async function withFolderLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const { lock } = await import('proper-lockfile');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const release = await lock(folder, {
    lockfilePath: join(folder, 'swaygraph.lock'),
    stale: STALE_MS,
    retries: { retries: MAX_WAIT_MS / RETRY_MS, factor: 1, minTimeout: RETRY_MS },
    // A laptop that slept loses its lock; the work is still worth finishing.
    onCompromised: () => {},
  });
  try {
    return await work();
  } finally {
    await release().catch(() => {});
  }
}
