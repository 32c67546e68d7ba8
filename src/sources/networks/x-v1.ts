// X's API v1.1. The account archive and the web app keep posts in the same shape.
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import {
  identifierOf,
  isoOf,
  isPayload,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
  stringOf,
  unescapeText,
  userReference,
} from './payload.ts';
import { bareRepost, splitRepost, withoutSelfLink } from './x-text.ts';

const API_TIME = /^\w{3} \w{3} \d\d \d\d:\d\d:\d\d [+-]\d{4} \d{4}$/;

/** A status, its author, and the posts that it embeds. */
export function xV1Records(status: Payload, context?: true): SocialRecord[] {
  const author = xV1User(objectAt(status.user));
  const post = postOf(status, author?.id, context);
  const authors = author ? [author] : [];
  const [original, quoted] = [status.retweeted_status, quotedIn(status)];
  if (isPayload(original) && idAt(original, 'id')) {
    return [...authors, bareRepost(post, statusId(original)), ...xV1Records(original, true)];
  }
  const mentioned = mentionedUsers(status);
  const posts = (post.replyTo ? undefined : splitRepost(post, mentioned)) ?? [post];
  const embedded = isPayload(quoted) && idAt(quoted, 'id') ? xV1Records(quoted, true) : [];
  return [...authors, ...posts, ...mentioned, ...embedded];
}

export function xV1User(user: Payload): UserRecord | undefined {
  const handle = stringOf(user.screen_name);
  const id = userReference(idAt(user, 'id'), handle);
  if (id === undefined) return undefined;
  return {
    type: 'user',
    platform: 'x',
    id,
    handle,
    name: stringOf(user.name),
    followers: numberOf(user.followers_count),
    following: numberOf(user.friends_count),
    posts: numberOf(user.statuses_count),
  };
}

function postOf(status: Payload, authorId: string | undefined, context?: true): PostRecord {
  const whole = wholeOf(status);
  const text = stringOf(whole.full_text) ?? stringOf(whole.text);
  return {
    type: 'post',
    platform: 'x',
    id: statusId(status),
    context,
    authorId: authorId ?? idAt(status, 'user_id'),
    createdAt: timeOf(status.created_at),
    text: text && withoutSelfLink(unescapeText(text)),
    lang: stringOf(status.lang),
    likes: numberOf(status.favorite_count),
    reposts: numberOf(status.retweet_count),
    ...entitiesOf(whole.entities),
    replyTo: idAt(status, 'in_reply_to_status_id'),
    thread: idAt(status, 'conversation_id'),
    repostOf: idAt(status, 'retweeted_status_id'),
    quoteOf: idAt(status, 'quoted_status_id') ?? idAt(objectAt(quotedIn(status)), 'id'),
  };
}

function wholeOf(status: Payload): Payload {
  return isPayload(status.extended_tweet) ? status.extended_tweet : status;
}

/** Without `entities`, they are left to be found in the text. */
function entitiesOf(entities: unknown): Pick<PostRecord, 'hashtags' | 'urls' | 'mentions'> {
  if (!isPayload(entities)) return {};
  const { hashtags, urls, user_mentions: mentions } = entities;
  return {
    hashtags: objectsOf(hashtags).flatMap((tag) => stringOf(tag.text) ?? []),
    urls: objectsOf(urls).flatMap((link) => stringOf(link.expanded_url) ?? stringOf(link.url) ?? []),
    mentions: objectsOf(mentions).flatMap((user) => xV1User(user)?.id ?? []),
  };
}

function mentionedUsers(status: Payload): UserRecord[] {
  return objectsOf(objectAt(wholeOf(status).entities).user_mentions).flatMap((user) => xV1User(user) ?? []);
}

function statusId(status: Payload): string {
  return requiredId(idAt(status, 'id'), 'the post');
}

/** The archive writes -1 for an account that is gone. */
function idAt(holder: Payload, field: string): string | undefined {
  const id = identifierOf(holder[`${field}_str`]) ?? identifierOf(holder[field]);
  return id === '-1' ? undefined : id;
}

/** Another tool's spelling of the time is passed on as it is. */
function timeOf(value: unknown): string | undefined {
  const written = identifierOf(value);
  return written && API_TIME.test(written) ? (isoOf(Date.parse(written)) ?? written) : written;
}

/** Embedded posts and some scrapers have the second name. */
function quotedIn(status: Payload): unknown {
  return status.quoted_status ?? status.quoted_tweet;
}
