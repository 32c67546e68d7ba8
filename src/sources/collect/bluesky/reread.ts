import type { PostRecord, SocialRecord } from '../../../model/records.ts';
import { Refusal } from '../../networks/api/request.ts';
import { didOf } from '../../networks/bluesky-post.ts';
import { blueskyPostRecords } from '../../networks/bluesky-views.ts';
import { objectAt, objectsOf } from '../../networks/payload.ts';
import { type Batches, remembered } from '../network.ts';
import { inGroups } from '../paging.ts';
import type { BlueskyClients } from './clients.ts';

const platform = 'bluesky';
const POSTS_PER_CALL = 25;
const POST_ADDRESS = /^at:\/\/did:[a-z]+:[\w.:%-]+\/app\.bsky\.feed\.post\/[\w.:~-]+$/;

/** A delete is for good, so an absent post counts as deleted only while its account is there. */
export async function* rereadPosts(
  clients: BlueskyClients,
  posts: PostRecord[],
  isFromHere: (post: PostRecord) => boolean,
): Batches {
  const { appView, context } = clients;
  const stateOf = remembered((did) => accountState(clients, did));
  const addressed = posts.filter(({ id }) => POST_ADDRESS.test(id));
  context.miss('posts whose id is no at:// address', posts.length - addressed.length);
  for (const group of inGroups(addressed, POSTS_PER_CALL)) {
    const reply = await appView.get('/xrpc/app.bsky.feed.getPosts', { uris: group.map(({ id }) => id) });
    const views = objectsOf(objectAt(reply).posts);
    const records: SocialRecord[] = views.flatMap((view) => blueskyPostRecords(view));
    for (const post of group.filter(({ id }) => !views.some(({ uri }) => uri === id))) {
      const did = didOf(post.id) as string;
      const state = await stateOf(did);
      if (state === 'active') records.push({ type: 'delete', platform, id: post.id });
      else if (state === 'inactive' || isFromHere(post))
        records.push({ type: 'account', platform, id: did, active: false });
      else context.miss(`posts of accounts that ${appView.address.host} does not know`);
    }
    yield records;
  }
}

async function accountState(clients: BlueskyClients, actor: string) {
  if (await clients.profile(actor)) return 'active';
  // A list drops an account in silence. Asked for alone, the server says why.
  return clients.appView.get('/xrpc/app.bsky.actor.getProfile', { actor }).then(
    () => 'active',
    (error) => {
      if (!(error instanceof Refusal) || ![400, 404].includes(error.status)) throw error;
      return /AccountDeactivated|AccountTakedown/.test(error.body) ? 'inactive' : 'unknown';
    },
  );
}
