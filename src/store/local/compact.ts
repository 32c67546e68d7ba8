// Neo4j only marks a deleted record as free, and its Community edition has no command that rewrites a store.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { RunContext } from '../../analyses/report.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { copyGraph, type GraphSize } from '../copy.ts';
import { withStore } from '../store.ts';
import { adoptDraft, beginDraft, clearDraft, draftFolder, movingSetting } from './draft.ts';
import { type Installation, installedNeo4j } from './jars.ts';
import { ANY_PORTS, bringUp, connectionTo, shutDown } from './process.ts';
import {
  runningServer,
  type StartOptions,
  serverFolder,
  startLocalServer,
  withServerAlone,
} from './server.ts';
import { readState, type ServerState, writeState } from './settings.ts';

type CompactOptions = RunContext & Pick<StartOptions, 'onNotice'>;

/** Replaces the store by a copy of what it holds now, and deletes the logs. A server that was running is started again. */
export async function compactLocalStore(home: string, options: CompactOptions = {}): Promise<GraphSize> {
  if (!(await readState(serverFolder(home)))) return { nodes: 0, relationships: 0 };
  const moved = await movingSetting(serverFolder(home));
  if (moved)
    throw new SwaygraphError(
      'conflict',
      `own.conf sets ${moved}, and only a store in its usual place is compacted.`,
    );
  const neo4j = await installedNeo4j(options.onNotice);
  const wasRunning = await runningServer(home);

  const size = await withServerAlone(home, async (folder) => {
    await clearDraft(folder);
    await shutDown(folder);
    const state = (await readState(folder)) as ServerState;
    try {
      const copied = await copyToDraft(folder, neo4j, state, options);
      await adoptDraft(folder);
      await rm(join(folder, 'logs'), { recursive: true, force: true });
      return copied;
    } finally {
      await clearDraft(folder);
    }
  });
  if (wasRunning) await startLocalServer(home);
  return size;
}

/** Ends with both servers stopped. */
async function copyToDraft(
  folder: string,
  neo4j: Installation,
  state: ServerState,
  context: RunContext,
): Promise<GraphSize> {
  const draft = draftFolder(folder);
  await beginDraft(folder);
  // On other ports, no client of the old server can write what the copy would miss.
  const hidden = { ...state, ...ANY_PORTS, pid: undefined };
  try {
    const from = connectionTo(await bringUp(folder, neo4j, hidden));
    const to = connectionTo(await bringUp(draft, neo4j, hidden));
    return await withStore(from, (old) => withStore(to, (fresh) => copyGraph(old, fresh, context)));
  } finally {
    await Promise.all([shutDown(folder), shutDown(draft)]);
    await writeState(folder, { ...state, pid: undefined });
  }
}
