import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

const LIMITS = { entries: 20, bytes: 4 * 2 ** 30 };

interface Entry {
  paths: string[];
  bytes: number;
  usedMs: number;
}

/** Removes the entries that were used longest ago, until the rest fit. `newest` goes only if it does not fit alone. */
export function evict(folder: string, newest: string, limits = LIMITS): void {
  try {
    const entries = entriesIn(folder);
    const written = entries.get(newest);
    if (written) written.usedMs = Number.MAX_VALUE;
    const kept = { entries: 0, bytes: 0 };
    for (const { paths, bytes } of [...entries.values()].sort((a, b) => b.usedMs - a.usedMs)) {
      if (kept.entries < limits.entries && kept.bytes + bytes <= limits.bytes) {
        kept.entries++;
        kept.bytes += bytes;
      } else for (const path of paths) rmSync(path, { force: true });
    }
  } catch {
    // The folder is read-only, or another command is changing it. The next write tries again.
  }
}

/** An entry is the files whose names agree up to the first dot: a corpus, and what was derived from it. */
function entriesIn(folder: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const file of readdirSync(folder)) {
    const [name] = file.split('.');
    const path = join(folder, file);
    const { size, mtimeMs } = statSync(path);
    const { paths, bytes, usedMs } = entries.get(name) ?? { paths: [], bytes: 0, usedMs: 0 };
    entries.set(name, { paths: [...paths, path], bytes: bytes + size, usedMs: Math.max(usedMs, mtimeMs) });
  }
  return entries;
}
