// Posts, threads and the stream carry no follower counts, and the stream no handles. Profiles have both.
import type { UserRecord } from '../../../model/records.ts';
import { blueskyUser } from '../bluesky-views.ts';
import { objectAt, objectsOf, type Payload } from '../payload.ts';
import type { ApiClient } from './client.ts';

export const PROFILES_PER_CALL = 25;

/** One name of another form would spoil a whole call. */
export function isDid(id: string): boolean {
  return /^did:[a-z]+:[\w.:%-]*[\w.-]$/.test(id);
}

/** The server still gives such accounts to anyone, and leaves it to the caller to honour the label. */
export function asksNotToBeShown(profile: Payload): boolean {
  return objectsOf(profile.labels).some(({ val, neg }) => val === '!no-unauthenticated' && !neg);
}

/** One call. Accounts that are unknown, inactive or ask not to be shown are left out. */
export async function blueskyProfiles(
  api: ApiClient,
  actors: string[],
  signal?: AbortSignal,
): Promise<UserRecord[]> {
  const { body } = await api.call('/xrpc/app.bsky.actor.getProfiles', { actors }, { signal });
  return objectsOf(objectAt(body).profiles)
    .filter((profile) => !asksNotToBeShown(profile))
    .flatMap((profile) => blueskyUser(profile) ?? []);
}
