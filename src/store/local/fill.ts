// How an empty local study gets a store from the offline importer. Until the last step it stays empty.
import { spawn } from 'node:child_process';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunContext } from '../../analyses/report.ts';
import { packageFile } from '../../runtime/package-files.ts';
import { GraphFiles } from '../bulk/graph-files.ts';
import { Store } from '../store.ts';
import type { Study } from '../studies/study.ts';
import { adoptDraftIf, beginDraft, clearDraft, draftFolder } from './draft.ts';
import { runImporter } from './importer.ts';
import type { Installation } from './jars.ts';
import { bringUp, connectionTo, shutDown } from './process.ts';
import { noteStart, type StartOptions, serverFolder } from './server.ts';
import { readState, type ServerState, writeState } from './settings.ts';

export interface Filling {
  write(files: GraphFiles): void;
  /** What only a running server can do. The graph counts once this is done. */
  complete(store: Store, files: GraphFiles): Promise<void>;
  /** Runs before any other command can write. */
  afterwards(store: Store): Promise<void>;
}

export type FillContext = Pick<RunContext, 'onProgress'> & Pick<StartOptions, 'onNotice'>;

/** Inside `withServerAlone`, for a server that has its password. It ends with the server running. */
export async function fillStore(study: Study, neo4j: Installation, filling: Filling, context: FillContext) {
  const folder = serverFolder(study.folder);
  await shutDown(folder);
  const stopped = (await readState(folder)) as ServerState;
  const guard = spawn(process.execPath, [packageFile('dist/store/local/draft-guard.js'), folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  let store: Store | undefined;
  try {
    const files = await importIntoDraft(folder, neo4j, filling, context);
    const started = await adoptDraftIf(folder, async () => {
      noteStart(folder, context.onNotice);
      const state = await bringUp(folder, neo4j, stopped);
      store = new Store(connectionTo(state), { study });
      context.onProgress?.('Indexing the graph');
      await filling.complete(store, files);
      return state;
    });
    await clearDraft(folder);
    await filling.afterwards(store as Store);
    await writeState(folder, { ...started, ready: true });
  } finally {
    await store?.close();
    await clearDraft(folder).finally(() => guard.kill());
  }
}

async function importIntoDraft(
  folder: string,
  neo4j: Installation,
  filling: Filling,
  { onProgress }: FillContext,
): Promise<GraphFiles> {
  const tables = join(draftFolder(folder), 'tables');
  await mkdir(tables, { recursive: true, mode: 0o700 });
  await beginDraft(folder);
  onProgress?.('Writing the graph');
  const files = new GraphFiles(tables);
  filling.write(files);
  await runImporter(draftFolder(folder), neo4j, tables, files);
  await rm(tables, { recursive: true });
  return files;
}
