import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Corpus } from '../corpus/corpus.ts';
import { loadSnapshot, snapshotStamp, writeSnapshot } from '../corpus/snapshot.ts';
import { isWorthAThread, saveOnThread } from '../corpus/snapshot-thread.ts';
import { jobsIn } from '../runtime/jobs.ts';
import { homeFolder } from '../runtime/paths.ts';
import type { Store } from './store.ts';

const jobs = jobsIn<typeof import('./graph-snapshot.ts')>('store/graph-snapshot');

export interface StampedCorpus {
  corpus: Corpus;
  /** Taken before the load, so a write during it is noticed afterwards. */
  stamp: string;
  /** Whether the load joined nodes that the graph holds apart. Such a corpus cannot be patched. */
  hasJoins: boolean;
}

/**
 * A graph's snapshot, for one load. Make it before reading the stamp: `forget` deletes the folder, and with it a
 * token, which tells a load that began earlier to leave nothing behind.
 */
export class GraphSnapshot {
  readonly path: string;
  private readonly onSaving?: (saving: Promise<void>) => void;
  private readonly token?: string;

  constructor({ address, connection }: Store, onSaving?: (saving: Promise<void>) => void) {
    const name = createHash('sha256').update(`${address} ${connection.database}`).digest('hex').slice(0, 16);
    this.path = join(homeFolder(), 'snapshots', `${name}.corpus`);
    this.onSaving = onSaving;
    this.token = readToken(this.path) ?? createToken(this.path);
  }

  stamp(): string | undefined {
    return snapshotStamp(this.path);
  }

  async read(stamp: string): Promise<StampedCorpus | undefined> {
    const stored = await loadSnapshot<Omit<StampedCorpus, 'stamp'>>(this.path, stamp);
    return stored?.corpus && { ...stored, stamp };
  }

  /** With `keepsWords` the word index stays, for the next one to start from. */
  write(loaded: StampedCorpus, { keepsWords = false } = {}): void {
    const { path, token, onSaving } = this;
    if (!keepsWords) remove(`${path}.words`);
    if (token === undefined) return;
    if (onSaving && isWorthAThread(loaded.corpus))
      onSaving(saveOnThread(jobs.call('writeWithToken', path, token, loaded)));
    else writeWithToken(path, token, loaded);
  }
}

export function writeWithToken(
  path: string,
  token: string,
  { corpus, stamp, hasJoins }: StampedCorpus,
): void {
  if (readToken(path) !== token) return;
  writeSnapshot(path, stamp, { corpus: { ...corpus, snapshot: undefined }, hasJoins });
  if (readToken(path) !== token) remove(path);
}

function readToken(path: string): string | undefined {
  try {
    return readFileSync(`${path}.token`, 'utf8');
  } catch {
    return undefined;
  }
}

function createToken(path: string): string | undefined {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.token`, randomUUID(), { flag: 'wx', mode: 0o600 });
  } catch {
    // Another process was first, or the folder cannot be written.
  }
  return readToken(path);
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch {}
}
