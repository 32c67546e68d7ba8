// All that decides what a reading of files gives, short of reading them.
import { createHash } from 'node:crypto';
import { type BigIntStats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { packageFile } from '../../runtime/package-files.ts';
import { VERSION } from '../../runtime/version.ts';
import { listInputs } from '../../sources/files/inputs.ts';
import type { ReadOptions } from '../../sources/files/options.ts';
import { existingPseudonymKey, fingerprintOf, pseudonymKey } from '../../sources/pseudonym-key.ts';

/** A file system's clock moves in ticks: of two seconds at worst, and far shorter where it keeps fractions. */
const COARSE_TICK_MS = 2000;
const FINE_TICK_MS = 50;

export interface CacheKey {
  /** The same for the same paths and options, so that a snapshot replaces that of the files as they were. */
  name: string;
  stamp: string;
}

/** Undefined when a change could go unseen, as with standard input or a pipe, or when the reading will fail. */
export async function cacheKeyOf(
  paths: string[],
  options: ReadOptions,
  nowMs = Date.now(),
): Promise<CacheKey | undefined> {
  try {
    const inputs = (await Promise.all(paths.map((path) => listInputs(path)))).flat();
    if (inputs.some(({ path }) => path === undefined)) return undefined;
    const files = inputs.map(({ name }) => ({ name, stats: statSync(name, { bigint: true }) }));
    if (files.some(({ stats }) => mayChangeUnseen(stats, nowMs))) return undefined;
    const secret = options.pseudonymize ? pseudonymKey() : existingPseudonymKey();
    const build = statSync(packageFile('dist/bin/swaygraph.js'), { bigint: true });
    // Reports name the files as they were typed.
    const name = digestOf([paths, paths.map((path) => resolve(path)), Object.entries(options).sort()]);
    const stamp = digestOf([
      name,
      files.map(({ name, stats }) => [name, identityOf(stats)]),
      secret && fingerprintOf(secret),
      [VERSION, identityOf(build), process.versions],
    ]);
    return { name, stamp };
  } catch {
    return undefined;
  }
}

/** A program can set back the time of a modification, but not that of the change. */
function identityOf({ dev, ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
  return [dev, ino, size, mtimeNs, ctimeNs].join();
}

/** A second write within one tick leaves the times as they are. */
function mayChangeUnseen({ mtimeNs, ctimeNs }: BigIntStats, nowMs: number): boolean {
  return [mtimeNs, ctimeNs].some((timeNs) => {
    const tickMs = timeNs % 1_000_000_000n === 0n ? COARSE_TICK_MS : FINE_TICK_MS;
    return Math.abs(nowMs - Number(timeNs) / 1e6) <= tickMs;
  });
}

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}
