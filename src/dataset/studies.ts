import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { chosenStudy, type OpenOptions, studyHost } from '../store/connect.ts';
import { allStudyNames, requireStudy } from '../store/studies/host.ts';
import { removeRawFiles } from '../store/studies/raw-folders.ts';
import { DEFAULT_STUDY, setUsualStudy, studyNamed, usualStudyName } from '../store/studies/study.ts';
import { dropCaches } from './traces.ts';

type HostOptions = Pick<OpenOptions, 'connection' | 'onNotice'>;

export interface StudyRow {
  name: string;
  /** Null when the graph cannot be read, and a warning says why. */
  posts: number | null;
  current: boolean;
}

export interface Removal {
  name: string;
  /** Returns the places that may still hold its data, a sentence each. */
  run(): Promise<string[]>;
}

export async function listStudies(
  options: HostOptions = {},
): Promise<{ results: StudyRow[]; warnings: string[] }> {
  const [host, chosen] = await Promise.all([studyHost(options), chosenStudy(options)]);
  const results: StudyRow[] = [];
  const warnings: string[] = [];
  for (const name of await allStudyNames(host)) {
    const posts = await host.countPosts(studyNamed(name, host.uri)).catch((error) => {
      if (!(error instanceof SwaygraphError)) throw error;
      warnings.push(`The posts of ${name} were not counted. ${messageOf(error)}`);
      return null;
    });
    results.push({ name, posts, current: name === chosen.name });
  }
  if (!results.some(({ current }) => current))
    warnings.push(`The chosen study, ${chosen.name}, does not exist.`);
  return { results, warnings };
}

/** Makes it the study of every later command that names none. Returns its name. */
export async function useStudy(name: string): Promise<string> {
  const host = await studyHost();
  const study = studyNamed(name, host.uri);
  await requireStudy(host, study);
  await setUsualStudy(study.name, host.uri);
  return study.name;
}

/** Checks that the study can be removed, and changes nothing until `run`. */
export async function planRemoval(name: string, options: HostOptions = {}): Promise<Removal> {
  const host = await studyHost(options);
  const study = studyNamed(name, host.uri);
  const isDefault = study.name === DEFAULT_STUDY;
  await requireStudy(host, study);
  if (isDefault && host.uri) {
    const reason =
      'With NEO4J_URI, the study default is a database of your own, which swaygraph never drops.';
    throw new SwaygraphError('usage', reason);
  }
  return {
    name: study.name,
    async run() {
      await host.drop(study);
      const others = (await allStudyNames(host)).filter((other) => other !== study.name);
      const raw = await removeRawFiles(
        study,
        others.map((other) => studyNamed(other, host.uri)),
      );
      const caches = await dropCaches();
      // The folder of `default` is the home, which holds the other studies too.
      await rm(isDefault ? join(study.folder, 'pseudonym.key') : study.folder, {
        recursive: true,
        force: true,
      });
      if ((await usualStudyName(host.uri)) === study.name) await setUsualStudy(DEFAULT_STUDY, host.uri);
      return [...raw.map((folder) => `The raw events in ${folder}.`), ...caches];
    },
  };
}
