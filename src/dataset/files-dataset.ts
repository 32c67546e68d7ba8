import type { Corpus } from '../corpus/corpus.ts';
import type { History } from '../corpus/history.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { FileReport, ReadOptions } from '../sources/files/index.ts';
import type { FileOptions } from './files.ts';
import { type FilesRead, readCached, writeCached } from './files-cache/index.ts';
import { cacheKeyOf } from './files-cache/key.ts';
import { MemoryDataset } from './memory-dataset.ts';

export interface FilesOrigin {
  paths: string[];
  read: ReadOptions;
  files: FileReport[];
}

export interface FilesDatasetOptions extends FileOptions {
  /** Answers from a snapshot while the files are unchanged, and keeps one otherwise. */
  cache?: boolean;
}

/** Files read into memory. It remembers which, and how, for a report to say what it rests on. */
export class FilesDataset extends MemoryDataset {
  readonly origin: FilesOrigin;
  private readonly keyOfFiles?: string;
  private readonly saving?: Promise<void>;
  /** Only a write or a full export needs the history, so no snapshot holds it. */
  private findHistory?: () => Promise<History>;

  private constructor(
    { corpus, files, pseudonymKey, saving }: FilesRead,
    origin: Omit<FilesOrigin, 'files'>,
    findHistory: () => Promise<History>,
  ) {
    super(corpus);
    this.origin = { ...origin, files };
    this.keyOfFiles = pseudonymKey;
    this.saving = saving;
    this.findHistory = findHistory;
  }

  static async read(paths: string[], options: FilesDatasetOptions = {}): Promise<FilesDataset> {
    const { cache, onProgress, onFile, ...read } = options;
    const readMs = Date.now();
    const key = cache ? await cacheKeyOf(paths, read) : undefined;
    const isUnchanged = async () => (await cacheKeyOf(paths, read))?.stamp === key?.stamp;

    const cached = key && (await readCached(key));
    if (cached) {
      for (const file of cached.files) onFile?.(file);
      return new FilesDataset(cached, { paths, read }, async () => {
        const { history } = await readWhole(paths, { ...read, onProgress });
        if (await isUnchanged()) return history;
        throw new SwaygraphError('conflict', 'The files changed while they were in use. Try again.');
      });
    }
    const { history, files } = await readWhole(paths, { ...read, onProgress, onFile });
    const fresh = { corpus: history.corpus, files, pseudonymKey: history.pseudonymKey };
    const kept = key && (await isUnchanged()) ? writeCached(key, fresh, readMs) : fresh;
    return new FilesDataset(kept, { paths, read }, async () => history);
  }

  override async pseudonymKey(): Promise<string | undefined> {
    return (await super.pseudonymKey()) ?? this.keyOfFiles;
  }

  override async close(): Promise<void> {
    await Promise.all([super.close(), this.saving]);
  }

  protected override async history(corpus: Corpus): Promise<History> {
    const history = await (this.findHistory?.() ?? super.history(corpus));
    // Or it would keep the first corpus in memory after every write.
    this.findHistory = undefined;
    return history;
  }
}

/** The readers are loaded only now, since an answer from a snapshot needs none. */
async function readWhole(paths: string[], options: FileOptions) {
  return (await import('./files.ts')).historyFromFiles(paths, options);
}
