import type { PostRecord, SocialRecord } from '../../../model/records.ts';
import { STATUSES_PER_CALL, statusesById, statusesOneByOne } from '../../networks/api/mastodon.ts';
import { mastodonRecords } from '../../networks/mastodon.ts';
import type { Payload } from '../../networks/payload.ts';
import { type Batches, idsOf, mainPost } from '../network.ts';
import { inGroups } from '../paging.ts';
import type { MastodonServer } from './server.ts';

/** The ids that servers have given the status, that of the latest to answer last. */
export function serverIdsOf(post: PostRecord): string[] {
  return idsOf(post).filter((id) => /^\w+$/.test(id));
}

/** An id means something only to the server that gave it, so only there does absence mean a delete. */
export async function* rereadStatuses(
  { api, context }: MastodonServer,
  posts: PostRecord[],
  isFromHere: (post: PostRecord) => boolean,
): Batches {
  for (const group of inGroups(posts, STATUSES_PER_CALL)) {
    const statuses: Payload[] = [];
    for (const ids of inGroups(group.flatMap(serverIdsOf), STATUSES_PER_CALL))
      statuses.push(...(await statusesById(api, ids)));
    for (const post of group) {
      const records = recordsOf(post, statuses);
      if (records) yield records;
      else if (isFromHere(post)) {
        // A list also leaves out what is only muted, and a delete is for good.
        const alone = await statusesOneByOne(api, serverIdsOf(post));
        yield recordsOf(post, alone) ?? [{ type: 'delete', platform: 'mastodon', id: post.id }];
      } else
        context.miss(`posts that ${api.address.host} does not know, which may have come from another server`);
    }
  }
}

function recordsOf(stored: PostRecord, statuses: Payload[]): SocialRecord[] | undefined {
  const ids = idsOf(stored);
  const candidates = statuses
    .filter(({ id }) => ids.includes(String(id)))
    .map((status) => mastodonRecords(status));
  return candidates.find((records) => {
    const post = mainPost(records);
    return post && (!stored.authorId || stored.authorId === post.authorId);
  });
}
