// The new store that a compaction or a first import builds beside the old one, and how it takes the old one's place.
import { existsSync } from 'node:fs';
import { cp, rename, rm, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { processIn } from './process.ts';
import { ownSettings, readState } from './settings.ts';

const GRAPH_FILES = [join('databases', 'neo4j'), join('transactions', 'neo4j')];

/** The folder of a second server, or of the offline importer. */
export function draftFolder(folder: string): string {
  return join(folder, 'draft');
}

/** A setting in `own.conf` that keeps the store where no draft can replace it. */
export async function movingSetting(folder: string): Promise<string | undefined> {
  const own = [...(await ownSettings(folder)).values.keys()];
  return own.find((name) => /^server\.directories\.(?:data|logs|transaction)/.test(name));
}

/** Gives the draft the users and their passwords, and no graph. The server must be stopped. */
export function beginDraft(folder: string): Promise<void> {
  const data = join(folder, 'data');
  return cp(data, join(draftFolder(folder), 'data'), {
    recursive: true,
    filter: (path) => !GRAPH_FILES.includes(relative(data, path)),
  });
}

/** Both servers must be stopped. */
export async function adoptDraft(folder: string): Promise<void> {
  await rename(join(folder, 'data'), replacedData(folder));
  await rename(join(draftFolder(folder), 'data'), join(folder, 'data'));
}

/** The same, but `clearDraft` puts the old store back unless `work`, which may start the server, comes to its end. */
export async function adoptDraftIf<T>(folder: string, work: () => Promise<T>): Promise<T> {
  await writeFile(trialMark(folder), '');
  await adoptDraft(folder);
  const result = await work();
  await rm(trialMark(folder));
  return result;
}

/** Leaves one whole store and no second server, wherever the work on a draft ended or was killed. */
export async function clearDraft(folder: string): Promise<void> {
  const draft = draftFolder(folder);
  if (!existsSync(draft)) return;
  await stopIn(draft);
  const data = join(folder, 'data');
  if (hasReplaced(folder) && existsSync(trialMark(folder))) {
    await stopIn(folder);
    await rm(data, { recursive: true, force: true });
  }
  if (hasReplaced(folder) && !existsSync(data)) await rename(replacedData(folder), data);
  await rm(draft, { recursive: true, force: true });
}

/** Until then, `clearDraft` touches nothing outside the draft. */
export function hasReplaced(folder: string): boolean {
  return existsSync(replacedData(folder));
}

async function stopIn(folder: string): Promise<void> {
  await processIn(folder).stop((await readState(folder))?.pid);
}

function replacedData(folder: string): string {
  return join(draftFolder(folder), 'replaced');
}

function trialMark(folder: string): string {
  return join(draftFolder(folder), 'on-trial');
}
