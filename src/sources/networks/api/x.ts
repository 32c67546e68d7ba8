// What X's stream and its search have in common.
import { DAY_MS } from '../../../model/time.ts';
import { addressOf, bearer, required } from './settings.ts';

export const X_FIELDS = {
  'tweet.fields':
    'created_at,author_id,conversation_id,in_reply_to_user_id,referenced_tweets,entities,lang,public_metrics,note_tweet',
  'user.fields': 'public_metrics',
  expansions: 'author_id,referenced_tweets.id,referenced_tweets.id.author_id,entities.mentions.username',
};

/** Recent search reaches back this far. The full archive takes one call a second, and needs a start. */
export const RECENT_MS = 7 * DAY_MS;
export const ARCHIVE_PAUSE_MS = 1000;
export const ARCHIVE_START = '2006-03-21T00:00:00Z';

export function xAccess(address?: string): { address: URL; headers: Record<string, string> } {
  return { address: addressOf('X_API_URL', address), headers: bearer(required('X_BEARER_TOKEN')[0]) };
}
