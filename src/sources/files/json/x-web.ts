// The pages that X's web app receives, as scrapers save them.
import { isPayload, objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import { xV1Records } from '../../networks/x-v1.ts';
import { xWebRecords, xWebUser } from '../../networks/x-web.ts';
import type { JsonFormat } from './format.ts';

const NAME = 'X web page';
/** Each kind of page wraps its timeline in names of its own, about this deep. */
const MAX_WRAPPING = 7;

function holdsTimeline(value: Payload, depth = 0): boolean {
  if (Array.isArray(value.instructions) || isPayload(value.tweetResult)) return true;
  return (
    depth < MAX_WRAPPING &&
    Object.values(value).some((inner) => isPayload(inner) && holdsTimeline(inner, depth + 1))
  );
}

/** The entries that hold a post or an account, wherever the page puts them. */
function* entriesIn(value: unknown): Generator<Payload> {
  if (typeof value !== 'object' || value === null) return;
  if ('tweet_results' in value || 'tweetResult' in value || 'user_results' in value) yield value;
  else for (const inner of Object.values(value)) yield* entriesIn(inner);
}

export const xWebPage: JsonFormat = {
  name: NAME,
  matches: ({ data }) => isPayload(data) && holdsTimeline(data),
  read(value, line, reading) {
    const entries = [...entriesIn(value.data)];
    if (entries.length === 0) reading.pass('pages with no results');
    for (const entry of entries) {
      const post = objectAt(entry.tweet_results ?? entry.tweetResult, 'result');
      const user = xWebUser(objectAt(entry.user_results, 'result'));
      if (entry.promotedMetadata) reading.pass('advertisements');
      else if (post.legacy || post.tweet) reading.row(line, () => xWebRecords(post));
      else if (user) reading.row(line, () => [user]);
      else reading.pass('deleted or withheld posts');
    }
  },
};

/** Until 2023 a page listed its posts and their users apart. */
export const xOlderWebPage: JsonFormat = {
  name: NAME,
  matches: (value) => isPayload(objectAt(value.globalObjects).tweets),
  read(value, line, reading) {
    const { tweets, users } = objectAt(value.globalObjects);
    for (const status of objectsOf(Object.values(objectAt(tweets)))) {
      reading.row(line, () =>
        xV1Records({ ...status, user: objectAt(users, stringOf(status.user_id_str) ?? '') }),
      );
    }
  },
};
