import { existsSync } from 'node:fs';
import { quote, SwaygraphError } from '../../model/errors.ts';
import { blueskySource } from './bluesky.ts';
import { stdinSource, tcpSource } from './lines.ts';
import { mastodonSource } from './mastodon.ts';
import { SOURCES, type SourceSettings } from './options.ts';
import { replaySource } from './replay.ts';
import type { Source } from './source.ts';
import { xSource } from './x.ts';

type Kind = 'bluesky' | 'mastodon' | 'x' | 'tcp' | 'stdin' | 'file';

const OPENERS: Record<Kind, (named: string, settings: SourceSettings) => Source> = {
  bluesky: (_, settings) => blueskySource(settings),
  mastodon: (_, settings) => mastodonSource(settings),
  x: (_, settings) => xSource(settings),
  tcp: tcpSource,
  stdin: stdinSource,
  file: replaySource,
};

/** The options that only some sources take. */
const TAKEN_BY: Record<string, Kind[]> = {
  address: ['bluesky', 'mastodon', 'x'],
  silenceSeconds: ['bluesky', 'mastodon', 'x', 'tcp'],
  wire: ['bluesky'],
  collections: ['bluesky'],
  profiles: ['bluesky'],
  recountMinutes: ['mastodon'],
  rule: ['x'],
  budget: ['x'],
  once: ['tcp'],
  speed: ['file'],
  rate: ['file'],
  raw: ['bluesky', 'mastodon', 'x', 'tcp', 'stdin'],
};

/** Checks the settings and credentials, and connects to nothing yet. */
export function sourceNamed(named: string, settings: SourceSettings): Source {
  const kind = kindOf(named);
  for (const [option, value] of Object.entries(settings)) {
    if (value === undefined || (TAKEN_BY[option]?.includes(kind) ?? true)) continue;
    throw new SwaygraphError(
      'usage',
      `The option ${option} goes with ${TAKEN_BY[option].join(', ')}, not with ${kind}.`,
    );
  }
  return OPENERS[kind](named, settings);
}

function kindOf(named: string): Kind {
  if (named === 'bluesky' || named === 'mastodon' || named === 'x') return named;
  if (named === '-' || named === 'stdin') return 'stdin';
  if (named.startsWith('tcp:')) return 'tcp';
  if (existsSync(named)) return 'file';
  throw new SwaygraphError('usage', `${quote(named)} is no source and no file. Name ${SOURCES}.`);
}
