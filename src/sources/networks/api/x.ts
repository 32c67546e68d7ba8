// What X's stream and its search have in common.
import { objectAt, objectsOf, type Payload } from '../payload.ts';
import { addressOf, bearer, required } from './settings.ts';

export const X_FIELDS = {
  'tweet.fields':
    'created_at,author_id,conversation_id,in_reply_to_user_id,referenced_tweets,entities,lang,public_metrics,note_tweet',
  'user.fields': 'public_metrics',
  expansions: 'author_id,referenced_tweets.id,referenced_tweets.id.author_id,entities.mentions.username',
};

export function xAccess(address?: string): { address: URL; headers: Record<string, string> } {
  return { address: addressOf('X_API_URL', address), headers: bearer(required('X_BEARER_TOKEN')[0]) };
}

/** Counts the posts that come along in `includes` too, since X may bill them. */
export function postsRead({ data, includes }: Payload): number {
  const { tweets, posts } = objectAt(includes);
  return objectsOf([data, tweets, posts].flat()).length;
}
