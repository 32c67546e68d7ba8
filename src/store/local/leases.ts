// Who is using a local server: a file for each open store, named for its process.
import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { uptime } from 'node:os';
import { join } from 'node:path';

/** Returns the function that gives it back. */
export async function takeLease(folder: string): Promise<() => Promise<void>> {
  const path = join(leasesIn(folder), `${process.pid}-${randomBytes(4).toString('hex')}`);
  await mkdir(leasesIn(folder), { recursive: true, mode: 0o700 });
  await writeFile(path, '');
  return () => rm(path, { force: true });
}

/** The ids of the living processes that hold one. */
export async function leaseHolders(folder: string): Promise<number[]> {
  const bootedMs = Date.now() - uptime() * 1000;
  const holders = new Set<number>();
  for (const name of await readdir(leasesIn(folder)).catch(() => [])) {
    const path = join(leasesIn(folder), name);
    const pid = Number.parseInt(name, 10);
    // After a reboot the id may be another program's.
    if (exists(pid) && (await changedAtMs(path)) > bootedMs) holders.add(pid);
  }
  return [...holders];
}

/** When a lease was last taken or given back. */
export function lastUsedMs(folder: string): Promise<number> {
  return changedAtMs(leasesIn(folder));
}

async function changedAtMs(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.mtimeMs ?? 0;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function leasesIn(folder: string): string {
  return join(folder, 'leases');
}
