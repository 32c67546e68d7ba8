// Where a study's streams have written raw events, so that removing a person or the study can account for them.
import { existsSync } from 'node:fs';
import { readdir, realpath, rm, rmdir } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { z } from 'zod';
import { homeFolder } from '../../runtime/paths.ts';
import { readStateFile, writeStateFile } from '../../runtime/state-file.ts';
import type { Study } from './study.ts';

const RAW_FILE = /^events-\d{8}T\d{9}Z\.jsonl$/;

const listSchema = z.object({ version: z.literal(1), folders: z.array(z.string()) });

export async function rememberRawFolder(study: Study, folder: string): Promise<void> {
  const folders = [...new Set([...(await listed(study)), resolve(folder)])];
  const list: z.output<typeof listSchema> = { version: 1, folders };
  await writeStateFile(listFile(study), list);
}

/** Those that still hold raw files. */
export async function rawFolders(study: Study): Promise<string[]> {
  const folders = await listed(study);
  const files = await Promise.all(folders.map(rawFilesIn));
  return folders.filter((_, index) => files[index].length > 0);
}

/** Deletes the raw files below the home that none of the `others` may have written. Returns the folders that are left. */
export async function removeRawFiles(study: Study, others: Study[]): Promise<string[]> {
  const shared = (await Promise.all(others.map(rawFolders))).flat();
  const left: string[] = [];
  for (const folder of await rawFolders(study)) {
    if (shared.includes(folder) || !(await isInHome(folder))) left.push(folder);
    else {
      for (const name of await rawFilesIn(folder)) await rm(join(folder, name));
      // This fails, as it should, when the folder holds anything else.
      await rmdir(folder).catch(() => {});
    }
  }
  await rm(listFile(study), { force: true });
  return left;
}

async function isInHome(folder: string): Promise<boolean> {
  return ((await realpath(folder)) + sep).startsWith((await realpath(homeFolder())) + sep);
}

async function rawFilesIn(folder: string): Promise<string[]> {
  return existsSync(folder) ? (await readdir(folder)).filter((name) => RAW_FILE.test(name)) : [];
}

async function listed(study: Study): Promise<string[]> {
  return (await readStateFile(listFile(study), listSchema))?.folders ?? [];
}

function listFile({ folder }: Study): string {
  return join(folder, 'raw-folders.json');
}
