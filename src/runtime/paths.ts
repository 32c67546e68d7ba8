import { resolve } from 'node:path';
import envPaths from 'env-paths';

const standard = envPaths('swaygraph', { suffix: '' });

/** Holds the user's data: the local server's graph, the corpus snapshots and spools. */
export function homeFolder(): string {
  return resolve(process.env.SWAYGRAPH_HOME || standard.data);
}

/** Holds downloads. It stands apart from the data, so that a new home fetches nothing. */
export function cacheFolder(): string {
  return resolve(process.env.SWAYGRAPH_CACHE || standard.cache);
}
