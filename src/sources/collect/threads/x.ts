// X gives a conversation through search, newest first. Search may leave out the root, so that is looked up.
import { SwaygraphError } from '../../../model/errors.ts';
import { ApiClient, type Surroundings } from '../../networks/api/client.ts';
import { explanation } from '../../networks/api/request.ts';
import { ARCHIVE_PAUSE_MS, ARCHIVE_START, RECENT_MS, X_FIELDS, xAccess } from '../../networks/api/x.ts';
import { identifierOf, objectAt, type Payload, stringOf } from '../../networks/payload.ts';
import { editsIn, xV2Records } from '../../networks/x-v2.ts';
import type { Thread, ThreadNetwork } from './thread.ts';

const ADDRESS = /^https?:\/\/(?:(?:www|mobile)\.)?(?:x|twitter)\.com\/(?:\w+|i\/web)\/status(?:es)?\/(\d+)/i;
const PAGE_POSTS = { min: 10, max: 100 };

export const x: ThreadNetwork = {
  platform: 'x',
  maxPosts: 1000,
  downloadOf(url, { address: given, archive = false }) {
    const id = ADDRESS.exec(url)?.[1];
    if (!id) return undefined;
    const { address, headers } = xAccess(given);
    return async (thread, around) => {
      const api = new ApiClient(address, headers, around);
      const named = await lookUp(api, id, thread);
      const rootId = identifierOf(objectAt(named.data).conversation_id) ?? id;
      const root = rootId === id ? named : await thread.more(() => lookUp(api, rootId, thread));
      await search(api, rootId, archive, thread, around);
      const ageMs =
        around.clock.nowMs() - Date.parse(stringOf(objectAt((root ?? named).data).created_at) ?? '');
      if (!archive && ageMs > RECENT_MS)
        thread.holes.add('it is over 7 days old, and older replies need --archive');
      return { id: editsIn(named).get(id) ?? id, api };
    };
  },
};

async function lookUp(api: ApiClient, id: string, thread: Thread): Promise<Payload> {
  const reply = objectAt(await api.get(`/2/tweets/${encodeURIComponent(id)}`, X_FIELDS));
  if (!reply.data)
    throw new SwaygraphError(
      'not-found',
      `X did not give the post ${id}${explanation(JSON.stringify(reply))}.`,
    );
  thread.add(xV2Records(reply));
  return reply;
}

/** A page may be empty and still lead to another. */
async function search(
  api: ApiClient,
  rootId: string,
  archive: boolean,
  thread: Thread,
  { clock, signal }: Surroundings,
) {
  const query = {
    ...X_FIELDS,
    query: `conversation_id:${rootId}`,
    start_time: archive ? ARCHIVE_START : undefined,
  };
  const followed = new Set<string | undefined>();
  for (let token: string | undefined; !followed.has(token); ) {
    followed.add(token);
    if (archive && token) await clock.sleep(ARCHIVE_PAUSE_MS, signal);
    const size = Math.max(PAGE_POSTS.min, Math.min(PAGE_POSTS.max, thread.room));
    const asked = { ...query, max_results: size, next_token: token };
    const page = objectAt(
      await thread.more(() => api.get(`/2/tweets/search/${archive ? 'all' : 'recent'}`, asked)),
    );
    if (page.errors && !page.meta && !page.data)
      thread.holes.add(`X sent an error${explanation(JSON.stringify(page))}`);
    thread.add(xV2Records(page));
    token = stringOf(objectAt(page.meta).next_token);
  }
}
