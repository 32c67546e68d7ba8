import { SwaygraphError } from '../../model/errors.ts';
import type { Store } from '../store.ts';
import { DEFAULT_STUDY, type Study } from './study.ts';

/** Where the studies' graphs are: in a local server each, or in a database each on the user's server. */
export interface StudyHost {
  /** The user's server. */
  readonly uri?: string;
  /** All but `default`, which always exists. */
  names(): Promise<string[]>;
  create(study: Study): Promise<void>;
  open(study: Study): Promise<Store>;
  countPosts(study: Study): Promise<number>;
  /** Deletes the graph. */
  drop(study: Study): Promise<void>;
}

export async function hasStudy(host: StudyHost, { name }: Study): Promise<boolean> {
  return name === DEFAULT_STUDY || (await host.names()).includes(name);
}

export async function allStudyNames(host: StudyHost): Promise<string[]> {
  return [DEFAULT_STUDY, ...(await host.names()).sort()];
}

export async function requireStudy(host: StudyHost, study: Study): Promise<void> {
  if (await hasStudy(host, study)) return;
  const where = host.uri ? ' on the server of NEO4J_URI' : '';
  throw new SwaygraphError(
    'not-found',
    `There is no study ${study.name}${where}. The studies are: ${(await allStudyNames(host)).join(', ')}. ` +
      `\`swaygraph import FILE --study ${study.name}\` creates it.`,
  );
}
