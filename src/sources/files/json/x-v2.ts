import type { SocialRecord } from '../../../model/records.ts';
import { isPayload, objectAt, objectsOf, type Payload, stringOf } from '../../networks/payload.ts';
import { editsIn, xV2IncludedRecords, xV2PostRecords, xV2User } from '../../networks/x-v2.ts';
import type { JsonFormat } from './format.ts';

const NAME = 'X API v2';
const POST_MARKS = [
  'public_metrics',
  'referenced_tweets',
  'referenced_posts',
  'edit_history_tweet_ids',
  'edit_history_post_ids',
  'note_tweet',
  'note_post',
];

function isPost(value: Payload): boolean {
  if (typeof value.text !== 'string') return false;
  if ('author_id' in value && (isPayload(value.entities) || isPayload(value.author))) return true;
  return POST_MARKS.some((mark) => typeof value[mark] === 'object' && value[mark] !== null);
}

function isUser(value: Payload): boolean {
  return 'id' in value && 'username' in value && !('text' in value);
}

export const xV2Response: JsonFormat = {
  name: NAME,
  matches(value) {
    if (isPayload(value.includes) || 'result_count' in objectAt(value.meta) || 'matching_rules' in value)
      return true;
    const [first] = objectsOf([value.data].flat());
    return (
      first !== undefined &&
      (isPost(first) ||
        ('__twarc' in value && isUser(first)) ||
        (isPayload(value.data) && 'id' in first && 'text' in first))
    );
  },
  firstItem: ({ data, includes }) => (includes ? undefined : objectsOf([data].flat())[0]),
  trial: (item) => xV2PostRecords(item, new Map()),
  read(value, line, reading) {
    const edits = editsIn(value);
    const items = objectsOf([value.data].flat());
    if (items.length === 0 && !isPayload(value.includes)) reading.pass('pages with no results');
    for (const item of items) {
      reading.row(
        line,
        () => (isUser(item) ? listedUser(item, value) : xV2PostRecords(item, edits)),
        retrievalOf(value),
      );
    }
    reading.attempt(line, () => xV2IncludedRecords(objectAt(value.includes), edits), retrievalOf(value));
  },
};

/** twarc notes the address that it asked, which tells whose followers a page lists. */
function listedUser(item: Payload, page: Payload): SocialRecord[] {
  const user = xV2User(item);
  const [, id, list] =
    /\/users\/(\d+)\/(followers|following)\b/.exec(stringOf(objectAt(page.__twarc).url) ?? '') ?? [];
  if (!user || !list) return user ? [user] : [];
  const [followerId, followeeId] = list === 'followers' ? [user.id, id] : [id, user.id];
  return [user, { type: 'follow', platform: 'x', followerId, followeeId }];
}

export const xV2Post: JsonFormat = {
  name: NAME,
  matches: isPost,
  trial: (value) => xV2PostRecords(value, new Map()),
  read: (value, line, reading) =>
    reading.row(line, () => xV2PostRecords(value, new Map()), retrievalOf(value)),
};

function retrievalOf(value: Payload): string | undefined {
  return stringOf(objectAt(value.__twarc).retrieved_at);
}

export const xV2Account: JsonFormat = {
  name: NAME,
  matches: (value) => isUser(value) && isPayload(value.public_metrics),
  read: (value, line, reading) => reading.row(line, () => listedUser(value, value)),
};

/** academictwitteR saves each page's `includes` as a file of its own. */
export const xV2Includes: JsonFormat = {
  name: NAME,
  matches: ({ users, tweets }) => isUser(objectsOf(users)[0] ?? {}) && objectsOf(tweets).every(isPost),
  read: (value, line, reading) =>
    reading.row(line, () => xV2IncludedRecords(value, editsIn({ includes: value }))),
};
