// The posts that X's web app receives, as Zeeschuimer saves them: API v1.1 statuses in new wrapping.
import type { SocialRecord } from '../../model/records.ts';
import { isPayload, objectAt, type Payload, stringOf } from './payload.ts';
import { xV1Records } from './x-v1.ts';

export function xWebRecords(result: Payload): SocialRecord[] {
  return xV1Records(statusOf(result));
}

function statusOf(result: Payload): Payload {
  const tweet = isPayload(result.tweet) ? result.tweet : result;
  const legacy = objectAt(tweet.legacy);
  const note = objectAt(tweet, 'note_tweet', 'note_tweet_results', 'result');
  return {
    ...legacy,
    id_str: tweet.rest_id ?? legacy.id_str ?? tweet.id,
    user: userOf(tweet),
    extended_tweet: note.text ? { full_text: note.text, entities: note.entity_set } : undefined,
    retweeted_status: embedded(legacy.retweeted_status_result ?? tweet.retweeted_status_result),
    quoted_status: embedded(tweet.quoted_status_result),
  };
}

/** A post that is gone leaves a tombstone, which has no `legacy`. */
function embedded(holder: unknown): Payload | undefined {
  const result = objectAt(holder, 'result');
  return result.legacy || result.tweet ? statusOf(result) : undefined;
}

/** Names moved from `legacy` to `core` in 2025, and some captures have only the author's id. */
function userOf(tweet: Payload): Payload {
  const user = objectAt(tweet, 'core', 'user_results', 'result');
  const legacy = objectAt(user.legacy ?? tweet.user);
  const id = stringOf(user.rest_id) ?? objectAt(tweet.legacy).user_id_str ?? legacy.id_str;
  return { ...legacy, ...objectAt(user.core), id_str: id };
}
