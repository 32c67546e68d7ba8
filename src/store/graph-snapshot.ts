import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Corpus } from '../corpus/corpus.ts';
import { readSnapshot, snapshotStamp, writeSnapshot } from '../corpus/snapshot.ts';
import { homeFolder } from '../runtime/paths.ts';
import type { Store } from './store.ts';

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
  private readonly tokenPath: string;
  private readonly token?: string;

  constructor({ address, connection }: Store) {
    const name = createHash('sha256').update(`${address} ${connection.database}`).digest('hex').slice(0, 16);
    this.path = join(homeFolder(), 'snapshots', `${name}.corpus`);
    this.tokenPath = `${this.path}.token`;
    this.token = this.readToken() ?? this.createToken();
  }

  stamp(): string | undefined {
    return snapshotStamp(this.path);
  }

  read(stamp: string): StampedCorpus | undefined {
    const stored = readSnapshot<Omit<StampedCorpus, 'stamp'>>(this.path, stamp);
    return stored?.corpus && { ...stored, stamp };
  }

  /** With `keepsWords` the word index stays, for the next one to start from. */
  write({ corpus, stamp, hasJoins }: StampedCorpus, { keepsWords = false } = {}): void {
    const isForgotten = () => this.token === undefined || this.readToken() !== this.token;
    if (isForgotten()) return;
    if (!keepsWords) remove(`${this.path}.words`);
    writeSnapshot(this.path, stamp, { corpus: { ...corpus, snapshot: undefined }, hasJoins });
    if (isForgotten()) remove(this.path);
  }

  private readToken(): string | undefined {
    try {
      return readFileSync(this.tokenPath, 'utf8');
    } catch {
      return undefined;
    }
  }

  private createToken(): string | undefined {
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      writeFileSync(this.tokenPath, randomUUID(), { flag: 'wx', mode: 0o600 });
    } catch {
      // Another process was first, or the folder cannot be written.
    }
    return this.readToken();
  }
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch {}
}
