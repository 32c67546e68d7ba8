// A study is a graph of its own. This file names them, and says where their files are.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { homeFolder } from '../../runtime/paths.ts';
import { readStateFile, writeStateFile } from '../../runtime/state-file.ts';

export const DEFAULT_STUDY = 'default';

/** Every such name can be a folder on any system, and part of a database's name. */
const NAME = /^(?!(?:con|prn|aux|nul|com\d|lpt\d)$)[a-z\d](?:[a-z\d_-]{0,48}[a-z\d])?$/;

const choiceSchema = z.object({ version: z.literal(1), study: z.string() });

export interface Study {
  name: string;
  /** Holds its pseudonym key and its local server. That of `default` is the home itself. */
  folder: string;
}

export function isStudyName(name: string): boolean {
  return NAME.test(name);
}

/** Whether or not it exists. `uri` is the user's own server, here and below. */
export function studyNamed(typed: string, uri?: string): Study {
  const name = typed.toLowerCase();
  if (!isStudyName(name)) {
    const rule =
      'Use up to 50 letters a-z and digits, with - or _ between them, and no device name such as nul.';
    throw new SwaygraphError('usage', `${quote(typed)} cannot name a study. ${rule}`);
  }
  return { name, folder: name === DEFAULT_STUDY ? homeFolder() : join(studiesFolder(uri), name) };
}

/** Each server has its own, so that removing a study never takes the files of its namesake elsewhere. */
export function studiesFolder(uri?: string): string {
  if (!uri) return join(homeFolder(), 'studies');
  const [, host, port = '7687'] = /^(?:.*:\/\/)?(?:.*@)?(\[.*\]|[^:/?]*)(?::(\d+))?/.exec(
    uri.toLowerCase(),
  ) as string[];
  const name = host === '127.0.0.1' ? 'localhost' : host.replace(/[^\w.-]/g, '_');
  return join(homeFolder(), 'servers', `${name}_${port}`);
}

export async function chosenStudyName(uri?: string): Promise<string> {
  return process.env.SWAYGRAPH_STUDY || usualStudyName(uri);
}

/** The one that `study use` chose. */
export async function usualStudyName(uri?: string): Promise<string> {
  return (await readStateFile(choiceFile(uri), choiceSchema))?.study ?? DEFAULT_STUDY;
}

export function setUsualStudy(study: string, uri?: string): Promise<void> {
  const choice: z.output<typeof choiceSchema> = { version: 1, study };
  return study === DEFAULT_STUDY
    ? rm(choiceFile(uri), { force: true })
    : writeStateFile(choiceFile(uri), choice);
}

function choiceFile(uri?: string): string {
  return join(studiesFolder(uri), 'current.json');
}
