// A status's context has no pages. A server cuts it at a size and a depth, so it is asked again below the cut.
import { SwaygraphError } from '../../../model/errors.ts';
import { ApiClient, type Surroundings } from '../../networks/api/client.ts';
import { addressOf, bearer, givenAddress } from '../../networks/api/settings.ts';
import { isPrivateStatus, mastodonRecords } from '../../networks/mastodon.ts';
import {
  identifierOf,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
} from '../../networks/payload.ts';
import type { Thread, ThreadNetwork } from './thread.ts';

const ADDRESS =
  /^(https?:\/\/[^/@]+)\/(?:(?:deck\/|web\/)?@[^/]+(?:\/statuses)?|(?:(?:ap\/)?users\/[^/]+|web)\/statuses|notice|notes)\/(\w+)/;
/** Without a token a server stops at this depth, or at 60 replies. An answer with fewer was not cut. */
const OPEN_DEPTH = 20;

export const mastodon: ThreadNetwork = {
  platform: 'mastodon',
  downloadOf(url, { address }) {
    const [, origin, id] = ADDRESS.exec(url) ?? [];
    if (!id) return undefined;
    const server = addressOf('MASTODON_URL', address ?? origin);
    // A token is one server's secret, and the address of a post may name any other.
    const token = process.env.MASTODON_TOKEN;
    const own = token ? givenAddress('MASTODON_URL') : undefined;
    const isOwn = own?.origin === server.origin;
    return async (thread, around) => {
      const ownApi = own && new ApiClient(own, bearer(token as string), around);
      const ownId = ownApi && (isOwn ? id : address ? undefined : await resolve(ownApi, url, around));
      const api = ownApi && ownId ? ownApi : new ApiClient(server, {}, around);
      const missing = await downloadMastodon(api, ownId ?? id, thread);
      if (thread.privateIds.has(ownId ?? id))
        throw new SwaygraphError('input', 'That post is private, and private posts are left out.');
      const advice = ownId ? '' : '; with MASTODON_URL and MASTODON_TOKEN it may give more';
      if (missing > 0) thread.holes.add(`counted replies that were not given: ${missing}${advice}`);
      return { id: ownId ?? id, api };
    };
  },
};

/** The id that the user's own server has for another server's status. */
async function resolve(api: ApiClient, url: string, { onNotice }: Surroundings): Promise<string | undefined> {
  const query = { q: url, type: 'statuses', resolve: 'true', limit: 1 };
  const reply = await api.get('/api/v2/search', query).catch((error) => {
    if (!(error instanceof SwaygraphError)) throw error;
    onNotice?.(error.message);
  });
  const id = identifierOf(objectsOf(objectAt(reply).statuses)[0]?.id);
  if (!id)
    onNotice?.(`${api.address.host} did not find the post, so its own server is asked, with no token.`);
  return id;
}

/** Returns how many replies are counted but absent. */
export async function downloadMastodon(api: ApiClient, id: string, thread: Thread): Promise<number> {
  const statuses = new Map<string, Payload>();
  const seenReplies = new Map<string | undefined, number>();
  const idOf = (status: Payload) => requiredId(status.id, 'a status');
  const absentReplies = (status: Payload) =>
    Math.max(0, (numberOf(status.replies_count) ?? 0) - (seenReplies.get(idOf(status)) ?? 0));
  function keep(status: Payload): void {
    if (statuses.has(idOf(status))) return;
    statuses.set(idOf(status), status);
    if (isPrivateStatus(status)) thread.privateIds.add(idOf(status));
    else thread.add(mastodonRecords(status));
    const parent = identifierOf(status.in_reply_to_id);
    seenReplies.set(parent, (seenReplies.get(parent) ?? 0) + 1);
  }

  const named = objectAt(await api.get(`/api/v1/statuses/${id}`));
  keep(named);
  const queue = [named];
  const asked = new Set<string>();
  for (const status of queue) {
    const isComplete = status !== named && absentReplies(status) === 0 && !isTop(status);
    if (isComplete || asked.has(idOf(status))) continue;
    asked.add(idOf(status));
    const reply = await thread.more(() =>
      api.call(`/api/v1/statuses/${encodeURIComponent(idOf(status))}/context`),
    );
    if (reply?.headers.has('Mastodon-Async-Refresh'))
      thread.holes.add('the server is still gathering replies from others; fetch it again later');
    const ancestors = objectsOf(objectAt(reply?.body).ancestors);
    const descendants = objectsOf(objectAt(reply?.body).descendants);
    for (const other of [...ancestors, ...descendants]) keep(other);
    queue.push(...ancestors);
    if (descendants.length >= OPEN_DEPTH) queue.push(...descendants);
  }
  return [...statuses.values()].reduce((sum, status) => sum + absentReplies(status), 0);

  /** The root, or the highest status of a chain that was cut above. */
  function isTop(status: Payload): boolean {
    return !statuses.has(identifierOf(status.in_reply_to_id) ?? '');
  }
}
