// Snapshots of what files gave, for the next command on the same files.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import type { Corpus } from '../../corpus/corpus.ts';
import { loadSnapshot } from '../../corpus/snapshot.ts';
import { isWorthAThread, saveOnThread } from '../../corpus/snapshot-thread.ts';
import { latestPlausibleMs } from '../../model/future.ts';
import { jobsIn } from '../../runtime/jobs.ts';
import { homeFolder } from '../../runtime/paths.ts';
import type { FileReport } from '../../sources/files/index.ts';
import type { CacheKey } from './key.ts';
import { saveEntry } from './save.ts';

const jobs = jobsIn<typeof import('./save.ts')>('dataset/files-cache/save');

export interface FilesRead {
  corpus: Corpus;
  files: FileReport[];
  pseudonymKey?: string;
  /** Settles once the snapshot is there. */
  saving?: Promise<void>;
}

interface Entry extends Omit<FilesRead, 'files' | 'saving'> {
  /** As JSON, since their samples may hold any field, and a snapshot gives some a meaning. */
  files: string;
  /** The time of the first post that was warned of as in the future. Once that comes, the warning is wrong. */
  firstFutureMs?: number;
}

export async function readCached(key: CacheKey, nowMs = Date.now()): Promise<FilesRead | undefined> {
  const snapshot = snapshotOf(key);
  const entry = await loadSnapshot<Entry>(snapshot.path, snapshot.stamp);
  if (!entry || (entry.firstFutureMs ?? Infinity) <= latestPlausibleMs(nowMs)) return undefined;
  markUsed(snapshot.path, nowMs);
  const { corpus, files, pseudonymKey } = entry;
  return { corpus: { ...corpus, snapshot }, files: JSON.parse(files), pseudonymKey };
}

/**
 * Returns the same, with a corpus that knows its snapshot. `readMs` is when the reading began. A large one is written on
 * another thread while the caller goes on.
 */
export function writeCached(key: CacheKey, read: FilesRead, readMs: number): FilesRead {
  const snapshot = snapshotOf(key);
  const firstFutureMs = firstAfter(read.corpus.posts.timeMs, latestPlausibleMs(readMs));
  const entry: Entry = { ...read, files: JSON.stringify(read.files), firstFutureMs };
  const kept = { ...read, corpus: { ...read.corpus, snapshot } };
  if (isWorthAThread(read.corpus))
    return { ...kept, saving: saveOnThread(jobs.call('saveEntry', snapshot, key.name, entry)) };
  saveEntry(snapshot, key.name, entry);
  return kept;
}

function cacheFolder(): string {
  return join(homeFolder(), 'snapshots', 'files');
}

function snapshotOf({ name, stamp }: CacheKey) {
  return { path: join(cacheFolder(), `${name}.corpus`), stamp };
}

function firstAfter(times: Float64Array, afterMs: number): number | undefined {
  let first = Infinity;
  for (let at = 0; at < times.length; at++) if (times[at] > afterMs && times[at] < first) first = times[at];
  return first === Infinity ? undefined : first;
}

/** A cache that is read-only still serves. */
function markUsed(path: string, nowMs: number): void {
  try {
    utimesSync(path, nowMs / 1000, nowMs / 1000);
  } catch {}
}
