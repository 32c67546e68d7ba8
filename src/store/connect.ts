import { checkSchema } from './schema.ts';
import type { Connection, Store } from './store.ts';
import { hasStudy, requireStudy, type StudyHost } from './studies/host.ts';
import { chosenStudyName, DEFAULT_STUDY, type Study, studyNamed } from './studies/study.ts';

/** The server that `NEO4J_URI` names, if it is set. */
export function configuredConnection(): Connection | undefined {
  const { NEO4J_URI, NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE } = process.env;
  if (!NEO4J_URI) return undefined;
  return {
    uri: NEO4J_URI,
    username: NEO4J_USERNAME || 'neo4j',
    password: NEO4J_PASSWORD || undefined,
    database: NEO4J_DATABASE || undefined,
  };
}

export interface OpenOptions {
  /** Defaults to `NEO4J_URI`, else the study's local server, which is started when it is not running. */
  connection?: Connection;
  /** Without a `connection`, it defaults to `SWAYGRAPH_STUDY`, else the one that `study use` chose. */
  study?: string;
  /** Whether a study that does not exist is created, as it is by default, or refused. */
  create?: boolean;
  /** Told when a study is created, or a local server is fetched, started or stopped. */
  onNotice?(message: string): void;
}

export async function chosenStudy({ connection, study }: OpenOptions = {}): Promise<Study> {
  const uri = (connection ?? configuredConnection())?.uri;
  return studyNamed(study ?? (connection ? DEFAULT_STUDY : await chosenStudyName(uri)), uri);
}

export async function studyHost({
  connection = configuredConnection(),
  onNotice,
}: OpenOptions = {}): Promise<StudyHost> {
  return connection
    ? new (await import('./studies/databases.ts')).DatabaseStudies(connection)
    : new (await import('./studies/local.ts')).LocalStudies(onNotice);
}

/** The chosen study, which must exist. */
export async function existingStudy(options: OpenOptions = {}): Promise<Study> {
  const study = await chosenStudy(options);
  await requireStudy(await studyHost(options), study);
  return study;
}

/** The chosen study and its host. It is created if need be, and not opened. */
export async function ensureStudy(options: OpenOptions = {}): Promise<{ study: Study; host: StudyHost }> {
  const [study, host] = await Promise.all([chosenStudy(options), studyHost(options)]);
  if (options.create === false) await requireStudy(host, study);
  else if (!(await hasStudy(host, study))) {
    await host.create(study);
    options.onNotice?.(`Created the study ${study.name}.`);
  }
  return { study, host };
}

export async function openStore(options: OpenOptions = {}): Promise<Store> {
  const { study, host } = await ensureStudy(options);
  const store = await host.open(study);
  try {
    // On a cluster, this makes the first read wait for what an earlier command wrote.
    if (store.isRouted) await store.revision();
    await checkSchema(store);
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}
