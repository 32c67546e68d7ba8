import type { PostRecord, SocialRecord } from '../../../model/records.ts';
import type { Query } from '../../networks/api/settings.ts';
import { X_FIELDS } from '../../networks/api/x.ts';
import { identifierOf, objectAt, objectsOf, type Payload, stringsOf } from '../../networks/payload.ts';
import { xV2Records, xV2User } from '../../networks/x-v2.ts';
import type { Batches, NetworkContext } from '../network.ts';
import type { XApi } from './api.ts';

const IDS_PER_CALL = 100;

async function* lookUp(api: XApi, path: string, ids: string[], fields: Query): AsyncGenerator<Payload> {
  // One id of another form, as a table may have given, would spoil the whole call.
  const left = ids.filter((id) => /^\d{1,19}$/.test(id));
  while (left.length > 0) {
    const asked = left.splice(0, api.affordable(IDS_PER_CALL));
    yield objectAt(await api.client.get(path, { ...fields, ids: asked.join() }));
  }
}

export function lookUpPosts(api: XApi, ids: string[]): AsyncGenerator<Payload> {
  return lookUp(api, '/2/tweets', ids, { 'tweet.fields': X_FIELDS['tweet.fields'] });
}

export async function* lookUpUsers(api: XApi, ids: string[]): Batches {
  for await (const { data } of lookUp(api, '/2/users', ids, { 'user.fields': X_FIELDS['user.fields'] }))
    yield objectsOf(data).flatMap((user) => xV2User(user) ?? []);
}

/** A post is kept under the id of its first version, which names the later ones. */
export async function* rereadPosts(api: XApi, posts: PostRecord[], context: NetworkContext): Batches {
  for await (const reply of lookUpPosts(
    api,
    posts.map(({ id }) => id),
  )) {
    const errors = objectsOf(reply.errors);
    const deletes = errors
      .filter(({ type }) => String(type).endsWith('/resource-not-found'))
      .flatMap((error) => identifierOf(error.resource_id ?? error.value) ?? [])
      .map((id): SocialRecord => ({ type: 'delete', platform: 'x', id }));
    context.miss('posts of protected or suspended accounts', errors.length - deletes.length);
    const versions = objectsOf(reply.data).map((post) => ({ post, latest: latestId(post) }));
    const current = versions.filter(({ post, latest }) => latest === post.id).map(({ post }) => post);
    yield [...xV2Records({ data: current }), ...deletes];
    const edited = versions.filter(({ post, latest }) => latest !== post.id).map(({ latest }) => latest);
    for await (const edits of lookUpPosts(api, edited)) yield xV2Records(edits);
  }
}

function latestId(post: Payload): string {
  const history = stringsOf(post.edit_history_tweet_ids ?? post.edit_history_post_ids);
  return history.includes(String(post.id)) ? history[history.length - 1] : String(post.id);
}
