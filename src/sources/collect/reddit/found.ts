import { identifierOf, numberOf, type Payload } from '../../networks/payload.ts';
import { redditRecords } from '../../networks/reddit.ts';
import { type Found, mainPost } from '../network.ts';

/** Takes a thing's `data`. A conversation goes by the id of its submission. */
export function redditFound(thing: Payload): Found {
  const records = redditRecords(thing);
  const root = identifierOf(thing.link_id ?? (thing.num_comments === 0 ? undefined : thing.id));
  return {
    id: String(mainPost(records)?.id),
    timeMs: (numberOf(thing.created_utc) ?? Number.NaN) * 1000,
    records: thing.subreddit_type === 'private' ? [] : records,
    conversation: root?.replace(/^t3_/, ''),
  };
}
