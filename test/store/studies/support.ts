import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../support/files.ts';

/** A new home, with no server of the user's and no study chosen. */
export function useEmptyHome(home = scratchFolder()) {
  for (const name of ['NEO4J_URI', 'SWAYGRAPH_STUDY']) vi.stubEnv(name, '');
  vi.stubEnv('SWAYGRAPH_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  return home;
}

export function filesBelow(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
}

export function filesHolding(folder, text) {
  return filesBelow(folder).filter((name) => readFileSync(join(folder, name)).includes(text));
}
