// The server cuts a thread at a depth of its own choosing, without saying so. So each cut is asked for again.
import { SwaygraphError } from '../../../model/errors.ts';
import { ApiClient } from '../../networks/api/client.ts';
import { addressOf } from '../../networks/api/settings.ts';
import { blueskyThreadRecords, threadNodes } from '../../networks/bluesky-views.ts';
import { numberOf, objectAt, objectsOf, type Payload, requiredId, stringOf } from '../../networks/payload.ts';
import type { Network, Thread } from './thread.ts';

const ADDRESS =
  /^(?:https?:\/\/[^/]+\/profile\/([^/]+)\/post|at:\/\/([^/]+)\/app\.bsky\.feed\.post)\/([\w.:~-]+)/;
const MAX_DEPTH = 1000;

export const bluesky: Network = {
  platform: 'bluesky',
  downloadOf(url, { address }) {
    const [, profile, repository = profile, recordKey] = ADDRESS.exec(url) ?? [];
    if (!recordKey) return undefined;
    const server = addressOf('BLUESKY_API_URL', address);
    return async (thread, around) => {
      const api = new ApiClient(server, {}, around);
      const did = await didOf(api, repository.replaceAll(/%3A/gi, ':'));
      const uri = `at://${did}/app.bsky.feed.post/${recordKey}`;
      await download(api, uri, thread);
      return uri;
    };
  },
};

async function didOf(api: ApiClient, name: string): Promise<string> {
  if (name.startsWith('did:')) return name;
  const reply = await api.get('/xrpc/com.atproto.identity.resolveHandle', { handle: name });
  return requiredId(objectAt(reply).did, 'the account');
}

async function download(api: ApiClient, uri: string, thread: Thread): Promise<void> {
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
    for (const node of threadNodes(top).filter(({ post }) => post)) {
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
