import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { RunContext } from '../../../analyses/report.ts';
import { messageOf, SwaygraphError } from '../../../model/errors.ts';
import type { FactBatches } from '../../../model/facts.ts';
import { platformOf } from '../../../model/keys.ts';
import { PartFiles } from './part-files.ts';
import { placeFact, TABLE_NAMES, TABLES, TABLES_VERSION, type TableName } from './schema.ts';

/** The rows that wait to be written, in all tables together. This is what bounds the memory. */
const BUFFER_BYTES = 8 * 2 ** 20;
const PARTIAL = '_partial';

/** Streams facts, each thing once, into a folder of tables. An earlier export stays until the new one is whole. */
export async function writeTables(
  folder: string,
  batches: FactBatches,
  context: RunContext = {},
): Promise<void> {
  const partial = join(folder, PARTIAL);
  try {
    await mkdir(folder, { recursive: true });
    await checkReplaceable(folder);
    try {
      await rm(partial, { recursive: true, force: true });
      await writeParts(partial, batches, context);
      // `meta` goes first and comes last, so no reader takes a mix of two exports for one.
      for (const table of TABLE_NAMES) await rm(join(folder, table), { recursive: true, force: true });
      for (const table of TABLE_NAMES.toReversed()) await rename(join(partial, table), join(folder, table));
    } finally {
      await rm(partial, { recursive: true, force: true });
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new SwaygraphError('input', `Cannot write ${folder}: ${messageOf(error).split(',')[0]}`);
  }
}

async function checkReplaceable(folder: string): Promise<void> {
  const held = await readdir(folder);
  const clash = TABLE_NAMES.find((table) => held.includes(table));
  if (!clash || TABLE_NAMES.every((table) => held.includes(table) || held.includes(PARTIAL))) return;
  throw new SwaygraphError(
    'conflict',
    `${join(folder, clash)} is not from an export. Choose another folder.`,
  );
}

async function writeParts(folder: string, batches: FactBatches, { signal, onProgress }: RunContext) {
  const partitions = new Map<string, PartFiles>();
  const filled = new Set<TableName>();
  function partition(table: TableName, platform?: string): PartFiles {
    const path = platform ? `${table}/platform=${platform}` : table;
    const files = partitions.get(path) ?? new PartFiles(join(folder, path), TABLES[table]);
    partitions.set(path, files);
    filled.add(table);
    return files;
  }

  let rows = 0;
  let waitingBytes = 0;
  for await (const facts of batches) {
    for (const fact of facts) {
      const placed = placeFact(fact);
      if (!placed) continue;
      rows++;
      waitingBytes += partition(placed.table, platformOf(placed.key)).add(placed.row);
      if (waitingBytes < BUFFER_BYTES) continue;
      for (const files of partitions.values()) await files.flush();
      waitingBytes = 0;
      onProgress?.(`Writing tables: ${rows.toLocaleString('en')} rows`);
      // Facts from memory never wait, so nothing else would let a signal or a request in.
      await nextTurn();
      signal?.throwIfAborted();
    }
  }
  partition('meta').add({ version: TABLES_VERSION });
  for (const table of TABLE_NAMES) if (!filled.has(table)) partition(table);
  for (const files of partitions.values()) await files.close();
}
