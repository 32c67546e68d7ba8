// The new store that a compaction builds beside the old one, and how it takes the old one's place.
import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { processIn } from './process.ts';
import { readState } from './settings.ts';

/** The folder of a second server. */
export function draftFolder(folder: string): string {
  return join(folder, 'draft');
}

/** Both servers must be stopped. */
export async function adoptDraft(folder: string): Promise<void> {
  await rename(join(folder, 'data'), replacedData(folder));
  await rename(join(draftFolder(folder), 'data'), join(folder, 'data'));
}

/** Leaves one whole store and no second server, wherever a compaction ended or was killed. */
export async function clearDraft(folder: string): Promise<void> {
  const draft = draftFolder(folder);
  if (!existsSync(draft)) return;
  await processIn(draft).stop((await readState(draft))?.pid);
  if (!existsSync(join(folder, 'data')) && existsSync(replacedData(folder)))
    await rename(replacedData(folder), join(folder, 'data'));
  await rm(draft, { recursive: true, force: true });
}

function replacedData(folder: string): string {
  return join(draftFolder(folder), 'replaced');
}
