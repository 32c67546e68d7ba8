import type { Corpus } from '../corpus/corpus.ts';
import type { FileReport, ReadOptions } from '../sources/files/index.ts';
import { corpusFromFiles, type FileOptions } from './files.ts';
import { MemoryDataset } from './memory-dataset.ts';

export interface FilesOrigin {
  paths: string[];
  read: ReadOptions;
  files: FileReport[];
}

/** Files read into memory. It remembers which, and how, for a report to say what it rests on. */
export class FilesDataset extends MemoryDataset {
  readonly origin: FilesOrigin;

  private constructor(corpus: Corpus, origin: FilesOrigin) {
    super(corpus);
    this.origin = origin;
  }

  static async read(paths: string[], options: FileOptions = {}): Promise<FilesDataset> {
    const { onProgress: _, onFile, ...read } = options;
    const files: FileReport[] = [];
    const corpus = await corpusFromFiles(paths, {
      ...options,
      onFile(file) {
        files.push(file);
        onFile?.(file);
      },
    });
    return new FilesDataset(corpus, { paths, read, files });
  }
}
