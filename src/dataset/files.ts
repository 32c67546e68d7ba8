// Files on their way into a dataset, a corpus, or only a report.
import { resolve } from 'node:path';
import type { Counts } from '../analyses/overview/schemas.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { type History, remember } from '../corpus/history.ts';
import { SwaygraphError } from '../model/errors.ts';
import { countFacts, type MixedBatches, type MixedFacts, unpackBatches } from '../model/packed-facts.ts';
import { Room } from '../runtime/room.ts';
import { type FileReport, type ReadOptions, type ReadProgress, readFiles } from '../sources/files/index.ts';
import type { ShareRead } from '../sources/files/share-read.ts';
import type { Dataset, WriteOptions, WriteReport } from './dataset.ts';
import { FactCounts } from './fact-counts.ts';
import { Gate } from './gate.ts';
import { writeInMemory } from './memory-writer.ts';

/** The counts are of distinct things in the files, whatever the graph held before. */
export interface ImportReport extends Counts {
  skipped: number;
  files: FileReport[];
  /** Of the import as a whole, when there are any. */
  warnings?: string[];
}

export interface FileOptions extends ReadOptions {
  onProgress?(progress: ReadProgress): void;
  /** Told of each file, even when another one fails. */
  onFile?(file: FileReport): void;
}

export interface ImportOptions extends FileOptions {
  /** Lets the first write go into a database that holds other data. */
  adopt?: boolean;
  /** What `imports` shows in place of the paths. */
  source?: string;
}

export type Destination = Pick<Dataset, 'write'>;

/** Asking the system how much memory is in use costs as much as a few hundred rows. */
const FACTS_PER_CHECK = 32_000;

type Write = (batches: MixedBatches, options: WriteOptions) => Promise<WriteReport>;

const NOWHERE: Write = async (batches) => {
  for await (const _ of batches);
  return { added: 0, warnings: [] };
};

/** A file that cannot be read is an error, but only after all that could be read has been written. */
export function importFiles(
  into: Destination,
  paths: string[],
  options?: ImportOptions,
): Promise<ImportReport> {
  return importBy((batches, writing) => into.write(unpackBatches(batches), writing), paths, options);
}

/** The same for a writer that takes packed facts too. */
export async function importBy(
  write: Write,
  paths: string[],
  { adopt, source, ...options }: ImportOptions = {},
): Promise<ImportReport> {
  const named = source ?? paths.map((path) => (path === '-' ? 'standard input' : resolve(path))).join(', ');
  const writing = { source: named, adopt, pseudonymize: options.pseudonymize };
  const counts = new FactCounts();
  let failure: SwaygraphError | undefined;
  async function* counted(batches: MixedBatches) {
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
  let warnings: string[];
  try {
    ({
      files,
      result: { warnings },
    } = await consume(paths, options, (batches) => write(counted(batches), writing)));
  } finally {
    // Counting also removes the counters' temporary files.
    totals = counts.totals();
  }
  if (failure) throw write === NOWHERE ? failure : withWhatWasKept(failure, files);
  return {
    ...totals,
    skipped: files.reduce((sum, file) => sum + file.skipped, 0),
    files,
    ...(warnings.length > 0 && { warnings }),
  };
}

function withWhatWasKept(failure: SwaygraphError, files: FileReport[]): SwaygraphError {
  if (files.every(({ records }) => records === 0)) return failure;
  const kept = 'All that could be read was imported, and importing it again does no harm.';
  return new SwaygraphError(failure.kind, `${failure.message}\n${kept}`);
}

/** What an import would read. */
export function inspectFiles(paths: string[], options?: FileOptions): Promise<ImportReport> {
  return importBy(NOWHERE, paths, options);
}

export async function corpusFromFiles(paths: string[], options?: FileOptions): Promise<Corpus> {
  return remember((await historyFromFiles(paths, options)).history);
}

export async function historyFromFiles(
  paths: string[],
  options: FileOptions = {},
): Promise<{ history: History; files: FileReport[] }> {
  const gate = new Gate({ pseudonymize: options.pseudonymize });
  const { result, files } = await consume(paths, options, async (batches, reports, progress) => {
    const { history } = await writeInMemory(gate, whileRoom(batches, progress));
    // These are of all the files, and only a file has a report.
    reports.at(-1)?.warnings.push(...gate.warnings(), ...history.warnings());
    return history;
  });
  return { history: result, files };
}

/** Refuses as soon as it is clear that the files will not fit in memory. */
async function* whileRoom(batches: MixedBatches, progress: ShareRead): AsyncGenerator<MixedFacts> {
  const room = new Room();
  let count = 0;
  for await (const facts of batches) {
    count += countFacts(facts);
    if (count >= FACTS_PER_CHECK) {
      room.check(progress.share);
      count = 0;
    }
    yield facts;
  }
}

async function consume<T>(
  paths: string[],
  options: FileOptions,
  use: (batches: MixedBatches, files: FileReport[], progress: ShareRead) => Promise<T>,
) {
  const { onProgress, onFile, ...readOptions } = options;
  const { mixed, files, progress } = readFiles(paths, readOptions, onProgress);
  try {
    return { result: await use(mixed, files, progress), files };
  } finally {
    for (const file of files) onFile?.(file);
  }
}
