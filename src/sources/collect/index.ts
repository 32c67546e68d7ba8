import { SwaygraphError } from '../../model/errors.ts';
import { instantOf } from '../../model/options.ts';
import { optionHint } from '../../model/wording.ts';
import { openBluesky } from './bluesky/index.ts';
import { openMastodon } from './mastodon/index.ts';
import type { Network, NetworkContext } from './network.ts';
import type { CollectSettings } from './options.ts';
import { openReddit } from './reddit/index.ts';
import { openX } from './x/index.ts';

const OPENERS = { bluesky: openBluesky, mastodon: openMastodon, reddit: openReddit, x: openX };

/** Checks the settings and credentials, and calls nothing yet. */
export function openNetwork(settings: CollectSettings, context: NetworkContext): Network {
  const mistake = mistakeIn(settings, context.clock.nowMs());
  if (mistake) throw new SwaygraphError('usage', mistake);
  return OPENERS[settings.network](settings, context);
}

function mistakeIn(settings: CollectSettings, nowMs: number): string | undefined {
  const { network, query, users, refresh, budget, archive, since = '', until = '' } = settings;
  if (query === undefined && !users && !refresh)
    return `Say what to collect: a query, ${optionHint('users')} or ${optionHint('refresh')}.`;
  if (refresh && (users || settings.with.some((extra) => extra !== 'profiles')))
    return `${optionHint('refresh')} reads what is stored again. Narrow it with a query or dates; it adds no accounts, threads, reposts or follows.`;
  if (budget && network !== 'x') return `${optionHint('budget')} goes with x, as ${network} bills nothing.`;
  if (archive !== undefined && network !== 'x' && network !== 'reddit')
    return `${optionHint('archive')} goes with reddit and x, not with ${network}.`;
  if (instantOf(since) >= instantOf(until))
    return `${optionHint('since')} must be before ${optionHint('until')}.`;
  if (instantOf(since) > nowMs) return `${optionHint('since')} is in the future.`;
  return undefined;
}
