import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SwaygraphError } from '../model/errors.ts';
import { homeFolder } from '../runtime/paths.ts';

const VARIABLE = 'SWAYGRAPH_PSEUDONYM_KEY';
/** Ids and handles are public, so a key that can be guessed undoes every pseudonym. */
const MIN_KEY_LENGTH = 16;

function keyPath(): string {
  return join(homeFolder(), 'pseudonym.key');
}

/** The key in the environment or else in the key file; undefined when there is none yet. */
export function existingPseudonymKey(): string | undefined {
  const given = process.env[VARIABLE];
  if (!given && !existsSync(keyPath())) return undefined;
  const key = given || readFileSync(keyPath(), 'utf8').trim();
  if (key.length >= MIN_KEY_LENGTH) return key;
  throw new SwaygraphError(
    'usage',
    `${given ? VARIABLE : keyPath()} must have at least ${MIN_KEY_LENGTH} characters`,
  );
}

/** Makes a key on first use. */
export function pseudonymKey(): string {
  return existingPseudonymKey() ?? createKey(keyPath());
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
