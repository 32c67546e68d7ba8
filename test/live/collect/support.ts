import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';
import { Collection, intoFile } from '../../../src/live/collect/index.ts';
import { collectOptions } from '../../../src/sources/collect/options.ts';
import { scratchFolder } from '../../support/files.ts';
import { instantClock, NOW_MS } from '../../support/networks/mock.ts';

const NETWORK_VARIABLES = /^(?:BLUESKY|MASTODON|REDDIT|ARCTIC_SHIFT|X)_/;

export const minutesAgo = (minutes) => new Date(NOW_MS - minutes * 60_000).toISOString();

/** No test sees the logins and addresses of whoever runs it. */
export function useOwnEnvironment(variables = {}) {
  beforeEach(() => {
    for (const name of Object.keys(process.env)) if (NETWORK_VARIABLES.test(name)) vi.stubEnv(name, '');
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  });
  afterEach(() => void vi.unstubAllEnvs());
}

/** Runs `collect` against a stand-in, each time into the same file. */
export function collectingFrom(network, { address }) {
  const file = join(scratchFolder(), 'posts.jsonl');
  const clock = instantClock();
  const notices = [];
  const records = (type) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((line) => (line ? JSON.parse(line) : []))
      .filter((record) => record.type === type && !record.context);
  async function run({ pseudonymize, ...options }, context) {
    const settings = collectOptions.parse({ network, address, ...options });
    const around = { clock, onNotice: (notice) => notices.push(notice), ...context };
    return new Collection(settings, around).run(intoFile(file, { pseudonymize }));
  }
  return { run, file, clock, notices, records, ids: () => records('post').map(({ id }) => id) };
}
