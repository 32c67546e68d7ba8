import { join } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.SWAYGRAPH_DATA;

/** A path below the folder of real posts, which is not part of the project. */
export function realData(path) {
  return join(folder ?? '', path);
}

export function describeRealData(name, suite) {
  if (folder) describe(name, suite);
  else describe.skip(`${name} (skipped: SWAYGRAPH_DATA does not name a data folder)`, suite);
}
