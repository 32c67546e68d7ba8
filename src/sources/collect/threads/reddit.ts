// Reddit gives the top of a comment tree, with a stub for each part that it left out.
import { SwaygraphError } from '../../../model/errors.ts';
import { VERSION } from '../../../runtime/version.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { explanation } from '../../networks/api/request.ts';
import { addressOf, bearer, required } from '../../networks/api/settings.ts';
import { objectAt, objectsOf, stringOf, stringsOf } from '../../networks/payload.ts';
import { redditRecords, redditThings } from '../../networks/reddit.ts';
import type { Network, Thread } from './thread.ts';

const ADDRESS =
  /^https?:\/\/(?:(?:\w+\.)?reddit\.com\/(?:(?:r|u|user)\/[^/]+\/)?comments|redd\.it)\/([a-z\d]+)/i;
const TREE = { limit: 500, sort: 'old' };
const MAX_CHILDREN = 100;

export const reddit: Network = {
  platform: 'reddit',
  downloadOf(url, { address }) {
    const id = ADDRESS.exec(url)?.[1].toLowerCase();
    if (!id) return undefined;
    const [clientId, secret, owner] = required('REDDIT_CLIENT_ID', 'REDDIT_CLIENT_SECRET', 'REDDIT_USERNAME');
    const [server, authServer] = [
      addressOf('REDDIT_API_URL', address),
      addressOf('REDDIT_AUTH_URL', address),
    ];
    const agent = { 'User-Agent': `node:swaygraph:${VERSION} (by /u/${owner})` };
    return async (thread, around) => {
      const { body } = await new ApiClient(authServer, agent, around).call(
        '/api/v1/access_token',
        {},
        {
          method: 'POST',
          headers: { Authorization: `Basic ${Buffer.from(`${clientId}:${secret}`).toString('base64')}` },
          body: new URLSearchParams({ grant_type: 'client_credentials' }),
        },
      );
      const token = stringOf(objectAt(body).access_token);
      if (!token)
        throw new SwaygraphError('input', `Reddit gave no token${explanation(JSON.stringify(body))}.`);
      await download(new ApiClient(server, { ...agent, ...bearer(token) }, around), id, thread);
      return `t3_${id}`;
    };
  },
};

async function download(api: ApiClient, id: string, thread: Thread): Promise<void> {
  /** Comments to ask for by id, and those below which the tree goes on. */
  const children: string[] = [];
  const parents: string[] = [];
  const queued = new Set<string>();
  const isNew = (name: string) => !queued.has(name) && queued.add(name);
  function keep(listings: unknown): void {
    for (const { kind, data } of redditThings(listings)) {
      if (kind === 't1' || kind === 't3') thread.add(redditRecords(data));
      if (kind !== 'more') continue;
      const left = stringsOf(data.children);
      for (const child of left) if (isNew(child)) children.push(child);
      const parent = stringOf(data.parent_id);
      if (left.length === 0 && parent && isNew(parent))
        parents.push(encodeURIComponent(parent.replace(/^t\d_/, '')));
    }
  }

  keep(await api.get(`/comments/${id}`, TREE));
  // Reddit allows only one call for more children at a time.
  while (children.length + parents.length > 0) {
    const asked = children.splice(0, MAX_CHILDREN);
    if (asked.length === 0) {
      const parent = parents.pop();
      keep(await thread.more(() => api.get(`/comments/${id}/_/${parent}`, TREE)));
      continue;
    }
    const query = { link_id: `t3_${id}`, children: asked.join(), api_type: 'json', sort: TREE.sort };
    const { errors, data } = objectAt(await thread.more(() => api.get('/api/morechildren', query)), 'json');
    if (Array.isArray(errors) && errors.length > 0)
      thread.holes.add('Reddit refused a call for more comments');
    keep(objectsOf(objectAt(data).things));
  }
}
