// Reddit gives the top of a comment tree, with a stub for each part that it left out.
import { SwaygraphError } from '../../../model/errors.ts';
import type { ApiClient } from '../../networks/api/client.ts';
import { redditAccess } from '../../networks/api/reddit.ts';
import { Refusal } from '../../networks/api/request.ts';
import { objectAt, objectsOf, stringOf, stringsOf } from '../../networks/payload.ts';
import { redditRecords, redditThings } from '../../networks/reddit.ts';
import type { Thread, ThreadNetwork } from './thread.ts';

const ADDRESS =
  /^https?:\/\/(?:(?:\w+\.)?reddit\.com\/(?:(?:r|u|user)\/[^/]+\/)?(?:comments|gallery)|redd\.it)\/([a-z\d]+)/i;
const SHARED_ADDRESS = /^https?:\/\/(?:\w+\.)?reddit\.com(\/(?:r|u|user)\/[\w-]+\/s\/\w+)/i;
const TREE = { limit: 500, sort: 'old' };
const MAX_CHILDREN = 100;

export const reddit: ThreadNetwork = {
  platform: 'reddit',
  downloadOf(url, { address }) {
    const sharedPath = SHARED_ADDRESS.exec(url)?.[1];
    if (!sharedPath && !ADDRESS.test(url)) return undefined;
    const open = redditAccess(address);
    return async (thread, around) => {
      const api = open(around);
      const id = ADDRESS.exec(sharedPath ? await targetOf(api, sharedPath) : url)?.[1].toLowerCase();
      if (!id) throw new SwaygraphError('not-found', 'That link of Reddit leads to no post.');
      await downloadReddit(api, id, thread);
      return { id: `t3_${id}`, api };
    };
  },
};

/** A link from the share button redirects to the post. The target is only read, never called. */
async function targetOf(api: ApiClient, path: string): Promise<string> {
  try {
    await api.call(path, {}, { redirect: 'manual' });
    return '';
  } catch (error) {
    const location = error instanceof Refusal && error.headers.get('location');
    if (!location) throw error;
    return location.replace(/^(?:https?:\/\/[^/]+)?\//, 'https://reddit.com/');
  }
}

export async function downloadReddit(api: ApiClient, id: string, thread: Thread): Promise<void> {
  /** Comments to ask for by id, and those below which the tree goes on. */
  const children = new Set<string>();
  const parents: string[] = [];
  const askedParents = new Set<string>();
  const received = new Set<string>();
  const withheld = new Set<string>();
  function keep(listings: unknown): void {
    for (const { kind, data } of redditThings(listings)) {
      if (kind === 't1' || kind === 't3') thread.add(redditRecords(data));
      if (kind === 't1') children.delete(String(data.id));
      if (kind === 't1') received.add(String(data.id));
      if (kind !== 'more') continue;
      const left = stringsOf(data.children);
      for (const child of left) if (!received.has(child) && !withheld.has(child)) children.add(child);
      const parent = stringOf(data.parent_id);
      if (left.length === 0 && parent && !askedParents.has(parent) && askedParents.add(parent))
        parents.push(encodeURIComponent(parent.replace(/^t\d_/, '')));
    }
  }

  keep(await api.get(`/comments/${id}`, TREE));
  // Reddit allows only one call for more children at a time.
  while (children.size + parents.length > 0) {
    const asked = [...children].slice(0, MAX_CHILDREN);
    if (asked.length === 0) {
      const parent = parents.pop();
      keep(await thread.more(() => api.get(`/comments/${id}/_/${parent}`, TREE)));
      continue;
    }
    for (const child of asked) children.delete(child);
    const query = { link_id: `t3_${id}`, children: asked.join(), api_type: 'json', sort: TREE.sort };
    const { errors, data } = objectAt(await thread.more(() => api.get('/api/morechildren', query)), 'json');
    if (Array.isArray(errors) && errors.length > 0)
      thread.holes.add('Reddit refused a call for more comments');
    // An answer has a size limit, and hands the ids left over back in a stub. They are asked for while that helps.
    const before = received.size;
    keep(objectsOf(objectAt(data).things));
    if (received.size === before) for (const child of asked) if (children.delete(child)) withheld.add(child);
  }
  const left = [...withheld].filter((child) => !received.has(child));
  if (left.length > 0) thread.holes.add(`comments that Reddit names but does not give: ${left.length}`);
}
