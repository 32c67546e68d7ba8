// The posts that X's web app receives, and that Zeeschuimer saves: API v1.1 statuses in new wrapping.
import type { SocialRecord, UserRecord } from '../../model/records.ts';
import { isPayload, objectAt, type Payload, stringOf } from './payload.ts';
import { xV1Records, xV1User } from './x-v1.ts';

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
    user: authorOf(tweet),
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

/** Some captures have only the author's id. */
function authorOf(tweet: Payload): Payload {
  const result = objectAt(tweet, 'core', 'user_results', 'result');
  const user = accountOf({ ...result, legacy: result.legacy ?? tweet.user });
  return { ...user, id_str: stringOf(result.rest_id) ?? objectAt(tweet.legacy).user_id_str ?? user.id_str };
}

export function xWebUser(result: Payload): UserRecord | undefined {
  return xV1User(accountOf(result));
}

/** Names moved from `legacy` to `core` in 2025, and counts to objects of their own in 2026. */
function accountOf(result: Payload): Payload {
  const legacy = objectAt(result.legacy);
  const { followers, following } = objectAt(result.relationship_counts);
  return {
    ...legacy,
    ...objectAt(result.core),
    id_str: result.rest_id ?? legacy.id_str,
    followers_count: followers ?? legacy.followers_count,
    friends_count: following ?? legacy.friends_count,
    statuses_count: objectAt(result.tweet_counts).tweets ?? legacy.statuses_count,
  };
}
