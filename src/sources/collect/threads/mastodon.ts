// A status's context has no pages. A server cuts it at a size and a depth, so it is asked again below the cut.
import { ApiClient } from '../../networks/api/client.ts';
import { addressOf, bearer } from '../../networks/api/settings.ts';
import { mastodonRecords } from '../../networks/mastodon.ts';
import {
  identifierOf,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
} from '../../networks/payload.ts';
import type { Network, Thread } from './thread.ts';

const ADDRESS =
  /^(https?:\/\/[^/@]+)\/(?:(?:deck\/|web\/)?@[^/]+|(?:(?:ap\/)?users\/[^/]+|web)\/statuses|notice)\/(\w+)/;
/** Without a token a server stops at this depth, or at 60 replies. An answer with fewer was not cut. */
const OPEN_DEPTH = 20;

export const mastodon: Network = {
  platform: 'mastodon',
  downloadOf(url, { address }) {
    const [, origin, id] = ADDRESS.exec(url) ?? [];
    if (!id) return undefined;
    const server = addressOf('MASTODON_URL', address ?? origin);
    // A token is one server's secret, and the address of a post may name any other.
    const { MASTODON_URL, MASTODON_TOKEN } = process.env;
    const token =
      MASTODON_URL && addressOf('MASTODON_URL').origin === server.origin ? MASTODON_TOKEN : undefined;
    return async (thread, around) => {
      const missing = await download(new ApiClient(server, token ? bearer(token) : {}, around), id, thread);
      const advice = token
        ? ''
        : `; with MASTODON_URL and MASTODON_TOKEN for ${server.host} it may give more`;
      if (missing > 0) thread.holes.add(`counted replies that were not given: ${missing}${advice}`);
      return id;
    };
  },
};

/** Returns how many replies are counted but absent. */
async function download(api: ApiClient, id: string, thread: Thread): Promise<number> {
  const statuses = new Map<string, Payload>();
  const seenReplies = new Map<string | undefined, number>();
  const idOf = (status: Payload) => requiredId(status.id, 'a status');
  const absentReplies = (status: Payload) =>
    Math.max(0, (numberOf(status.replies_count) ?? 0) - (seenReplies.get(idOf(status)) ?? 0));
  function keep(status: Payload): void {
    if (statuses.has(idOf(status))) return;
    statuses.set(idOf(status), status);
    thread.add(mastodonRecords(status));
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
