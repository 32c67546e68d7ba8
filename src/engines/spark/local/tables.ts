// The tables that swaygraph writes for a Spark on this machine, when nobody names any. They are only a cache.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunContext } from '../../../analyses/report.ts';
import type { Corpus } from '../../../corpus/corpus.ts';
import { derived } from '../../../corpus/derived.ts';
import type { FactBatches } from '../../../model/facts.ts';
import { withFolderLock } from '../../../runtime/folder-lock.ts';
import { homeFolder } from '../../../runtime/paths.ts';
import { dataStamp } from '../../../store/stamp.ts';
import type { Store } from '../../../store/store.ts';
import { TABLES_VERSION } from '../tables/schema.ts';
import { sparkFolder } from './state.ts';

/** More than one, since a job may still be reading the last. */
const EXPORTS_KEPT = 3;

export interface TableSource {
  readonly store?: Store;
  current(): Promise<{ corpus: Corpus }>;
  facts(): FactBatches;
}

const fingerprintOf = derived((corpus) => {
  const hash = createHash('sha256');
  const layout = JSON.stringify(corpus, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    hash.update(value as Uint8Array);
    return value.byteLength;
  });
  return hash.update(layout).digest('hex');
});

/** The folder that holds the source as it is now. */
export async function localTables(source: TableSource, context: RunContext): Promise<string> {
  const stamp = `${TABLES_VERSION} ${await stampOf(source)}`;
  const folder = join(exportsFolder(), createHash('sha256').update(stamp).digest('hex').slice(0, 16));
  await withFolderLock(exportsFolder(), async () => {
    if (!existsSync(join(folder, 'meta'))) {
      await (await import('../tables/write.ts')).writeTables(folder, source.facts(), context);
    }
    await utimes(folder, new Date(), new Date());
    await dropOldest();
  });
  return folder;
}

/** For when the tables hold something that must no longer be on disk. */
export function dropLocalTables(): Promise<void> {
  return rm(exportsFolder(), { recursive: true, force: true });
}

async function stampOf(source: TableSource): Promise<string> {
  if (!source.store) return fingerprintOf((await source.current()).corpus);
  return dataStamp(source.store);
}

async function dropOldest(): Promise<void> {
  const names = (await readdir(exportsFolder())).filter((name) => /^[\da-f]+$/.test(name));
  const folders = names.map((name) => join(exportsFolder(), name));
  const used = await Promise.all(folders.map(async (path) => ({ path, atMs: (await stat(path)).mtimeMs })));
  for (const { path } of used.sort((a, b) => b.atMs - a.atMs).slice(EXPORTS_KEPT))
    await rm(path, { recursive: true });
}

function exportsFolder(): string {
  return join(sparkFolder(homeFolder()), 'tables');
}
