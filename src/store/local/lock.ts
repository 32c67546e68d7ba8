// Turns on a local server's folder. A lock alone would lapse while its holder is too busy to refresh it, as one
// that builds a large corpus is. So the holder also leaves a lease, which lasts as long as its process.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withFolderLock } from '../../runtime/folder-lock.ts';
import { leaseHolders, takeLease } from './leases.ts';

const POLL_MS = 250;
/** Longer than a start takes. */
const SILENT_MS = 20_000;

export function withServerLock<T>(
  folder: string,
  work: () => Promise<T>,
  onNotice?: (message: string) => void,
): Promise<T> {
  const turn = join(folder, 'turn');
  const note = 'Waiting for a command that has the study to itself, such as a first import.';
  const timer = setTimeout(() => onNotice?.(note), SILENT_MS);
  return withFolderLock(folder, async () => {
    while ((await leaseHolders(turn)).some((pid) => pid !== process.pid)) await sleep(POLL_MS);
    clearTimeout(timer);
    const release = await takeLease(turn);
    return work().finally(release);
  }).finally(() => clearTimeout(timer));
}
