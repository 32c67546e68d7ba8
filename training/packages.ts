import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { SwaygraphError } from '../src/model/errors.ts';

function installed(path: string): string {
  const file = fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
  if (!existsSync(file))
    throw new SwaygraphError('unavailable', `${path} is missing: run npm install --prefix training`);
  return file;
}

/** A file of one of the packages in training/package.json. */
export function packageText(path: string): string {
  return readFileSync(installed(path), 'utf8');
}

/** The caller states the type, since the project must compile without these packages. */
export function packageModule<Exports>(path: string): Exports {
  return createRequire(import.meta.url)(installed(path));
}
