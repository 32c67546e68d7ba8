import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SwaygraphError } from '../model/errors.ts';
import { homeFolder } from '../runtime/paths.ts';

export const KEY_VARIABLE = 'SWAYGRAPH_PSEUDONYM_KEY';
/** Ids and handles are public, so a key that can be guessed undoes every pseudonym. */
const MIN_KEY_LENGTH = 16;

/** `folder` is the study's. */
export function keyPath(folder: string): string {
  return join(folder, 'pseudonym.key');
}

/** The key in the environment or else in the key file; undefined when there is none yet. */
export function existingPseudonymKey(folder = homeFolder()): string | undefined {
  const given = process.env[KEY_VARIABLE];
  if (!given && !existsSync(keyPath(folder))) return undefined;
  const key = given || readFileSync(keyPath(folder), 'utf8').trim();
  if (key.length >= MIN_KEY_LENGTH) return key;
  throw new SwaygraphError(
    'usage',
    `${given ? KEY_VARIABLE : keyPath(folder)} must have at least ${MIN_KEY_LENGTH} characters`,
  );
}

/** Makes a key on first use. */
export function pseudonymKey(folder = homeFolder()): string {
  return existingPseudonymKey(folder) ?? createKey(keyPath(folder));
}

/** Tells keys apart without giving one away. */
export function fingerprintOf(key: string): string {
  return createHmac('sha256', key).update('fingerprint').digest('hex').slice(0, 12);
}

// A link appears whole and never replaces a file, so two first imports at once end up with one key.
function createKey(path: string): string {
  const draft = `${path}.${randomBytes(8).toString('hex')}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600 });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft);
  }
  return readFileSync(path, 'utf8').trim();
}
