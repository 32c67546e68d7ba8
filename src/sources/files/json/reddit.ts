import type { SocialRecord } from '../../../model/records.ts';
import {
  identifierOf,
  isPayload,
  numberOf,
  objectAt,
  type Payload,
  requiredId,
  stringOf,
} from '../../networks/payload.ts';
import { redditPost, redditRecords, redditThings } from '../../networks/reddit.ts';
import { answersIn } from '../tables/object-rows.ts';
import type { JsonFormat } from './format.ts';

export const redditListing: JsonFormat = {
  name: 'Reddit listing',
  matches: (value) =>
    (/^(?:Listing|t\d|more)$/.test(stringOf(value.kind) ?? '') && isPayload(value.data)) ||
    'things' in objectAt(value.json, 'data'),
  read(value, line, reading) {
    for (const { kind, data } of redditThings(objectAt(value.json, 'data').things ?? value)) {
      if (kind === 't1' || kind === 't3') {
        reading.row(line, () => redditRecords(data));
      } else if (kind === 'more') {
        reading.pass('"more" stubs');
        reading.note('comments that the stubs stand for, which the file lacks', numberOf(data.count) ?? 0);
      } else {
        reading.pass('things other than comments and submissions');
      }
    }
  },
};

export const redditDump: JsonFormat = {
  name: 'Reddit dump',
  matches: (value) =>
    ('body' in value || 'title' in value) &&
    ['subreddit', 'link_id', 'selftext', 'created_utc'].some((field) => field in value) &&
    // Scrapers name a comment's submission as they like, and nest comments inside it.
    ('title' in value ? !('subscribers' in value || 'parent_id' in value) : 'link_id' in value) &&
    !answersIn(value),
  trial: redditRecords,
  read: (value, line, reading) => reading.row(line, () => redditRecords(value)),
};

export const redditForum: JsonFormat = {
  name: 'Reddit dump',
  matches: (value) =>
    stringOf(value.name)?.startsWith('t5_') || ('subscribers' in value && 'created_utc' in value),
  read: (_value, _line, reading) => reading.pass('descriptions of subreddits'),
};

export const redditThread: JsonFormat = {
  name: 'Reddit thread',
  matches: (value) =>
    'author_name' in value && 'text' in value && ('parent' in value || Object.keys(value).length === 3),
  omits: ['time', 'counts'],
  trial: simplePost,
  read: (value, line, reading) => reading.row(line, () => simplePost(value)),
};

function simplePost(value: Payload): SocialRecord[] {
  const id = requiredId(value.id, 'the post');
  const parent = identifierOf(value.parent);
  const replyTo = /^t\d_/.test(id) ? parent : parent?.replace(/^t\d_/, '');
  return redditPost(value.author_name, {
    id,
    text: stringOf(value.text),
    likes: numberOf(value.score),
    replyTo,
  });
}
