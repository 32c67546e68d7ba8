// Files on their way into a dataset, a corpus, or only a report.
import type { Counts } from '../analyses/overview/schemas.ts';
import { corpusFromFacts } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { FactBatches } from '../model/facts.ts';
import { type FileReport, type ReadOptions, type ReadProgress, readFiles } from '../sources/files/index.ts';
import { FactCounts } from './fact-counts.ts';

/** The counts are of distinct things in the files, whatever the graph held before. */
export interface ImportReport extends Counts {
  skipped: number;
  files: FileReport[];
}

export interface FileOptions extends ReadOptions {
  onProgress?(progress: ReadProgress): void;
  /** Told of each file, even when another one fails. */
  onFile?(file: FileReport): void;
}

interface Destination {
  write(batches: FactBatches): Promise<unknown>;
}

const NOWHERE: Destination = {
  async write(batches) {
    for await (const _ of batches);
  },
};

/** A file that cannot be read is an error, but only after all that could be read has been written. */
export async function importFiles(
  into: Destination,
  paths: string[],
  options: FileOptions = {},
): Promise<ImportReport> {
  const counts = new FactCounts();
  let failure: SwaygraphError | undefined;
  async function* counted(batches: FactBatches) {
    try {
      for await (const facts of batches) {
        for (const fact of facts) counts.add(fact);
        yield facts;
      }
    } catch (error) {
      if (!(error instanceof SwaygraphError)) throw error;
      failure = error;
    }
  }
  let totals: Counts;
  let files: FileReport[];
  try {
    ({ files } = await consume(paths, options, (batches) => into.write(counted(batches))));
  } finally {
    // Counting also removes the counters' temporary files.
    totals = counts.totals();
  }
  if (failure) throw into === NOWHERE ? failure : withWhatWasKept(failure, files);
  return { ...totals, skipped: files.reduce((sum, file) => sum + file.skipped, 0), files };
}

function withWhatWasKept(failure: SwaygraphError, files: FileReport[]): SwaygraphError {
  if (files.every(({ records }) => records === 0)) return failure;
  const kept = 'All that could be read was imported, and importing it again does no harm.';
  return new SwaygraphError(failure.kind, `${failure.message}\n${kept}`);
}

/** What an import would read. */
export function inspectFiles(paths: string[], options?: FileOptions): Promise<ImportReport> {
  return importFiles(NOWHERE, paths, options);
}

export async function corpusFromFiles(paths: string[], options: FileOptions = {}): Promise<Corpus> {
  return (await consume(paths, options, corpusFromFacts)).result;
}

async function consume<T>(paths: string[], options: FileOptions, use: (batches: FactBatches) => Promise<T>) {
  const { onProgress, onFile, ...readOptions } = options;
  const { facts, files } = readFiles(paths, readOptions, onProgress);
  try {
    return { result: await use(facts), files };
  } finally {
    for (const file of files) onFile?.(file);
  }
}
