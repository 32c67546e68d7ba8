// The server cuts a thread at a depth of its own choosing, without saying so. So each cut is asked for again.
import { SwaygraphError } from '../../../model/errors.ts';
import { resolveDid } from '../../networks/api/bluesky-identity.ts';
import { blueskyProfiles, PROFILES_PER_CALL } from '../../networks/api/bluesky-profiles.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { addressOf } from '../../networks/api/settings.ts';
import { blueskyThreadRecords, threadNodes } from '../../networks/bluesky-views.ts';
import { numberOf, objectAt, objectsOf, type Payload, requiredId, stringOf } from '../../networks/payload.ts';
import { inGroups } from '../paging.ts';
import type { Thread, ThreadNetwork } from './thread.ts';

const ADDRESS =
  /^(?:https?:\/\/[^/]+\/profile\/([^/]+)\/post|at:\/\/([^/]+)\/app\.bsky\.feed\.post)\/([\w.:~-]+)/;
const MAX_DEPTH = 1000;
/** From above, a deleted reply leaves no trace: not even its parent's count of replies shows it. */
export const BELOW_DELETED =
  'Any replies below a deleted post are missing, as Bluesky gives no sign of them. Fetch one by its own address to get its branch.';

export const bluesky: ThreadNetwork = {
  platform: 'bluesky',
  downloadOf(url, { address }) {
    const [, profile, repository = profile, recordKey] = ADDRESS.exec(url) ?? [];
    if (!recordKey) return undefined;
    const server = addressOf('BLUESKY_API_URL', address);
    return async (thread, around) => {
      const api = new ApiClient(server, {}, around);
      const did = await resolveDid(api, repository.replaceAll(/%3A/gi, ':'));
      const uri = `at://${did}/app.bsky.feed.post/${recordKey}`;
      await downloadBluesky(api, uri, thread);
      await addProfiles(api, thread);
      thread.warnings.push(BELOW_DELETED);
      return { id: uri, api };
    };
  },
};

/** A verdict weighs each post by its author's followers. */
async function addProfiles(api: ApiClient, thread: Thread): Promise<void> {
  const authors = new Set(thread.records.flatMap((record) => (record.type === 'user' ? record.id : [])));
  try {
    for (const dids of inGroups([...authors], PROFILES_PER_CALL))
      thread.add(await blueskyProfiles(api, dids));
  } catch (error) {
    if (!(error instanceof SwaygraphError)) throw error;
    thread.warnings.push(`Follower counts are missing, so the weights leave them out: ${error.message}`);
  }
}

export async function downloadBluesky(api: ApiClient, uri: string, thread: Thread): Promise<void> {
  const replies = new Map<string, { counted: number; seen: number }>();
  async function read(from: string, parentHeight = 0): Promise<Payload> {
    const reply = await api.get('/xrpc/app.bsky.feed.getPostThread', {
      uri: from,
      depth: MAX_DEPTH,
      parentHeight,
    });
    const top = objectAt(reply, 'thread');
    if (!top.post) throw new SwaygraphError('not-found', `The post ${from} is deleted or blocked.`);
    thread.add(blueskyThreadRecords(top));
    const nodes = threadNodes(top);
    if (nodes.some(({ notFound }) => notFound))
      thread.holes.add('it has a deleted post, and replies below that may be out of reach');
    for (const node of nodes.filter(({ post }) => post)) {
      const seen = objectsOf(node.replies).filter(({ post }) => post).length;
      replies.set(uriOf(node), {
        counted: replyCount(node),
        seen: Math.max(seen, replies.get(uriOf(node))?.seen ?? 0),
      });
    }
    return top;
  }

  const named = await read(uri, MAX_DEPTH);
  const rootUri = stringOf(objectAt(named, 'post', 'record', 'reply', 'root').uri);
  const root = rootUri && (await thread.more(() => read(rootUri)));
  // A deleted post hides all below it from above, so the highest post that is in reach is read as well.
  const highest = highestAncestor(named);
  const isCutOff = highest !== named && uriOf(highest) !== rootUri;
  const tops = [
    root || undefined,
    isCutOff ? await thread.more(() => read(uriOf(highest))) : undefined,
    named,
  ];

  const asked = new Set([uri]);
  for (const top of tops) {
    for (const cut of top ? cutsBelow(top) : []) {
      if (!asked.has(cut) && asked.add(cut) && replies.get(cut)?.seen === 0)
        tops.push(await thread.more(() => read(cut)));
    }
  }
  const hidden = [...replies.values()].reduce(
    (sum, { counted, seen }) => sum + Math.max(0, counted - seen),
    0,
  );
  if (hidden > 0)
    thread.holes.add(`counted replies that were not given, as happens to blocked ones: ${hidden}`);
}

/** Higher up, a post with replies counted but none shown has only blocked ones, and asking again would not help. */
function cutsBelow(top: Payload): string[] {
  let level = [top];
  for (let next = level; next.length > 0; next = level.flatMap(({ replies }) => objectsOf(replies)))
    level = next;
  return level.filter((node) => replyCount(node) > 0).map(uriOf);
}

function highestAncestor(node: Payload): Payload {
  let highest = node;
  while (objectAt(highest.parent).post) highest = objectAt(highest.parent);
  return highest;
}

function uriOf(node: Payload): string {
  return requiredId(objectAt(node.post).uri, 'a post');
}

function replyCount(node: Payload): number {
  return numberOf(objectAt(node.post).replyCount) ?? 0;
}
