// What Mastodon's stream and its collector have in common.
import { SwaygraphError } from '../../../model/errors.ts';
import { objectAt, objectsOf, type Payload } from '../payload.ts';
import type { ApiClient } from './client.ts';
import { Refusal } from './request.ts';

export const STATUSES_PER_CALL = 20;

/** Empty for a server that does not describe itself. */
export async function instanceConfiguration(api: ApiClient): Promise<Payload> {
  return objectAt(await api.get('/api/v2/instance').catch(unlessAbsent), 'configuration');
}

/** A closed feed looks like an empty one. Throws when all of it is closed, and warns when half is. */
export function feedWarning(
  configuration: Payload,
  feed: 'hashtag' | 'live',
  { host, hasToken }: { host: string; hasToken: boolean },
): string | undefined {
  const access = objectAt(configuration, 'timelines_access', `${feed}_feeds`);
  const closed = ['local', 'remote'].filter(
    (side) => access[side] === 'disabled' || (access[side] === 'authenticated' && !hasToken),
  );
  if (closed.length === 0) return undefined;
  const isDisabled = closed.every((side) => access[side] === 'disabled');
  const cause = isDisabled
    ? `${host} has disabled its ${feed} feeds of ${closed.join(' and ')} posts`
    : `${host} gives its ${feed} feeds of ${closed.join(' and ')} posts only with MASTODON_TOKEN`;
  if (closed.length === 1) return `${cause}, so those are missing.`;
  const other = feed === 'live' ? 'Give --hashtags, or use another server.' : 'Another server may give them.';
  throw new SwaygraphError('input', `${cause}, so no post would come. ${other}`);
}

/** Those of the statuses that the server shows, less any that the user mutes. Before 4.3 it takes one at a time. */
export async function statusesById(api: ApiClient, ids: string[]): Promise<Payload[]> {
  const together = await api.get('/api/v1/statuses', { 'id[]': ids }).catch(unlessAbsent);
  return Array.isArray(together) ? objectsOf(together) : statusesOneByOne(api, ids);
}

export async function statusesOneByOne(api: ApiClient, ids: string[]): Promise<Payload[]> {
  const statuses = [];
  for (const id of ids)
    statuses.push(await api.get(`/api/v1/statuses/${encodeURIComponent(id)}`).catch(unlessAbsent));
  return objectsOf(statuses);
}

function unlessAbsent(error: unknown): undefined {
  if (!(error instanceof Refusal && error.kind === 'not-found')) throw error;
}
