// Chooses how files go into a local study: by the offline importer where that is safe and pays, else in transactions.
import { stat } from 'node:fs/promises';
import { SwaygraphError } from '../model/errors.ts';
import { type MixedBatches, type MixedFacts, textBytesOf, unpackBatches } from '../model/packed-facts.ts';
import { Room } from '../runtime/room.ts';
import { chosenStudy, configuredConnection, ensureStudy, openStore } from '../store/connect.ts';
import { clearDraft, movingSetting } from '../store/local/draft.ts';
import type { FillContext } from '../store/local/fill.ts';
import { type Installation, installedNeo4j } from '../store/local/jars.ts';
import { firstState, portsFor, serverFolder, withServerAlone } from '../store/local/server.ts';
import { readState, writeState } from '../store/local/settings.ts';
import { hasNeverRun, unusedVacancy, vacancyOf } from '../store/local/vacancy.ts';
import type { Store } from '../store/store.ts';
import type { Study } from '../store/studies/study.ts';
import type { WriteOptions, WriteReport } from './dataset.ts';
import { type ImportOptions, type ImportReport, importBy } from './files.ts';
import { Gate } from './gate.ts';
import { GraphWriter, type WriteTally } from './graph-writer.ts';
import { Lookahead } from './lookahead.ts';
import { writeOffline } from './offline-writer.ts';

/** Below this, transactions are done before the importer has started and the server restarted. */
const LEAST_FACTS = 30_000;
/** A corpus holds 4 GiB of text, and pseudonyms may be longer than the handles that they replace. */
const MOST_TEXT_BYTES = 2 ** 32 - 2 ** 29;

export interface StudyImport extends FillContext {
  /** Opens the study that the user chose, and tells them which. It is called once. */
  open(): Promise<Store>;
  leastFacts?: number;
  /** Once this is true, the remaining facts go in by transactions, which need no room. */
  isFull?(): boolean;
}

/** For a process that does not have the study open. Files that give nothing create no study, and start no server. */
export function importIntoStudy(
  paths: string[],
  options: ImportOptions,
  how: StudyImport,
): Promise<ImportReport> {
  async function write(batches: MixedBatches, writing?: WriteOptions): Promise<WriteReport> {
    const facts = new Lookahead(batches);
    let store: Store | undefined;
    try {
      if (!(await facts.hasAtLeast(1))) return { added: 0, warnings: [] };
      const study = await chosenStudy();
      const isLarge =
        (await mayGoOffline(study, paths)) && (await facts.hasAtLeast(how.leastFacts ?? LEAST_FACTS));
      const isNew = isLarge && (await hasNeverRun(serverFolder(study.folder)));
      if (isNew) await ensureStudy(how);
      else store = await how.open();
      let earlier: WriteTally | undefined;
      if (isLarge && !facts.areOnlyLabels && (!store || (await vacancyOf(store)))) {
        await store?.close();
        store = undefined;
        earlier = await writeIfAlone(study, new Gate(writing), facts, how);
      }
      store ??= await (isNew ? how.open() : openStore(how));
      return await new GraphWriter(store, writing, earlier).writeAll(unpackBatches(facts.until(() => false)));
    } finally {
      await Promise.all([facts.close(), store?.close()]);
    }
  }
  return importBy(write, paths, options);
}

async function mayGoOffline(study: Study, paths: string[]): Promise<boolean> {
  return !configuredConnection() && !(await movingSetting(serverFolder(study.folder))) && areOnDisk(paths);
}

/** A pipe may stay open for days, and what has come through it must not wait for its end. */
async function areOnDisk(paths: string[]): Promise<boolean> {
  const found = await Promise.all(paths.map((path) => path !== '-' && stat(path).catch(() => undefined)));
  return found.every((stats) => stats === undefined || (stats && (stats.isFile() || stats.isDirectory())));
}

/** Undefined, with nothing read, when someone else uses the study or has written to it meanwhile. */
async function writeIfAlone(study: Study, gate: Gate, facts: Lookahead, how: StudyImport) {
  const neo4j = await installedNeo4j(how.onNotice);
  let isAlone = false;
  return withServerAlone(study.folder, async (folder) => {
    isAlone = true;
    await clearDraft(folder);
    const vacancy = await unusedVacancy(folder);
    if (!vacancy) return undefined;
    // Java takes seconds to set the password, and the files are read meanwhile.
    const prepared = giveState(folder, study, neo4j);
    prepared.catch(() => {});
    try {
      const batches = facts.until(how.isFull ?? fullness());
      return await writeOffline({ study, neo4j, prepared, ...vacancy }, gate, batches, how);
    } finally {
      await prepared;
    }
  }).catch((error) => {
    if (isAlone || !(error instanceof SwaygraphError && error.kind === 'conflict')) throw error;
    return undefined;
  });
}

async function giveState(folder: string, study: Study, neo4j: Installation): Promise<void> {
  if (!(await readState(folder))) await writeState(folder, await firstState(folder, neo4j, portsFor(study)));
}

function fullness(): (facts: MixedFacts) => boolean {
  const room = new Room();
  let textBytes = 0;
  return (facts) => {
    textBytes += textBytesOf(facts);
    return textBytes > MOST_TEXT_BYTES || room.isShort;
  };
}
