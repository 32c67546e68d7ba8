// The copies of the data that are on disk outside the graph.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { runningSpark, scratchFolder } from '../engines/spark/local/state.ts';
import { dropLocalTables } from '../engines/spark/local/tables.ts';
import { homeFolder } from '../runtime/paths.ts';
import { runningServer } from '../store/local/server.ts';
import type { Store } from '../store/store.ts';
import { rawFolders } from '../store/studies/raw-folders.ts';
import { DEFAULT_STUDY } from '../store/studies/study.ts';

/**
 * Deletes the caches of every study and of `--from`: a graph may have been cached under any address, and a file
 * holds what was imported from it. Every cache of a corpus belongs below `snapshots/`. Returns what is left.
 */
export async function dropCaches(): Promise<string[]> {
  const home = homeFolder();
  const drop = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 3 });
  await Promise.all([drop(join(home, 'snapshots')), dropLocalTables()]);
  if (await runningSpark(home))
    return ['The scratch files of the local Spark, until `swaygraph spark stop`.'];
  await drop(scratchFolder(home));
  return [];
}

/** For after a person has left the graph. Returns the places that may still hold their data, a sentence each. */
export async function cleanTraces(store: Store): Promise<string[]> {
  const { study } = store;
  const caches = await dropCaches();
  const isLocal = (await runningServer(study.folder))?.connection.uri === store.connection.uri;
  const flag = study.name === DEFAULT_STUDY ? '' : ` --study ${study.name}`;
  return [
    isLocal
      ? `Neo4j's store files and logs, until \`swaygraph db compact${flag}\` rewrites them.`
      : `The store files, transaction logs and backups of the Neo4j at ${store.address}.`,
    ...(await rawFolders(study)).map((folder) => `The raw events in ${folder}.`),
    ...caches,
    'The files that you imported or exported.',
  ];
}
