// X's API v2, whose documents name the same fields after tweets or after posts. Both are read.
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import {
  identifierOf,
  isoOf,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
  stringOf,
  stringsOf,
  unescapeText,
  userReference,
} from './payload.ts';
import { snowflakeTimeMs } from './snowflake.ts';
import { bareRepost, splitRepost, withoutSelfLink } from './x-text.ts';

/** Every edit of a post has an id of its own. This maps them to the first, under which the post is kept. */
export type Edits = ReadonlyMap<string, string>;

/** A page of results, or a message of the stream. */
export function xV2Records(response: Payload): SocialRecord[] {
  const edits = editsIn(response);
  const posts = objectsOf([response.data].flat()).flatMap((post) => xV2PostRecords(post, edits));
  return [...posts, ...xV2IncludedRecords(objectAt(response.includes), edits)];
}

export function xV2IncludedRecords(includes: Payload, edits: Edits): SocialRecord[] {
  return [
    ...objectsOf(includes.users).flatMap((user) => xV2User(user) ?? []),
    ...objectsOf(includes.tweets ?? includes.posts).flatMap((post) => xV2PostRecords(post, edits, true)),
  ];
}

export function editsIn({ data, includes }: Payload): Edits {
  const { tweets, posts } = objectAt(includes);
  const histories = objectsOf([data, tweets, posts].flat()).map(historyOf);
  return new Map(histories.flatMap((ids) => ids.slice(1).map((id) => [id, ids[0]])));
}

/** Also reads twarc's flattened posts, which hold their author and the posts that they refer to. */
export function xV2PostRecords(tweet: Payload, edits: Edits, context?: true): SocialRecord[] {
  const author = xV2User(objectAt(tweet.author));
  const mentioned = objectsOf(entitiesIn(tweet).mentions).flatMap((user) => xV2User(user) ?? []);
  const embedded = referencesOf(tweet).filter((reference) => stringOf(reference.text));
  const post = postOf(tweet, edits, context);
  post.authorId ??= author?.id;
  const others = [
    ...(author ? [author] : []),
    ...embedded.flatMap((inner) => xV2PostRecords(inner, edits, true)),
  ];
  if (!post.repostOf) {
    // The API names a repost's original only when asked to.
    const split = referencesOf(tweet).length === 0 ? splitRepost(post, mentioned) : undefined;
    return [...(split ?? [post]), ...mentioned, ...others];
  }
  // The original may come in another file, or never, so what the repost shows of it is kept too.
  const shown = embedded.length > 0 ? undefined : splitRepost(post, mentioned);
  return [...(shown ?? [bareRepost(post, post.repostOf)]), ...mentioned, ...others];
}

export function xV2User(user: Payload): UserRecord | undefined {
  const handle = stringOf(user.username);
  const id = userReference(identifierOf(user.id), handle);
  if (id === undefined) return undefined;
  const counts = objectAt(user.public_metrics);
  return {
    type: 'user',
    platform: 'x',
    id,
    handle,
    name: stringOf(user.name),
    followers: numberOf(counts.followers_count),
    following: numberOf(counts.following_count),
    posts: numberOf(counts.tweet_count ?? counts.post_count),
  };
}

function postOf(tweet: Payload, edits: Edits, context?: true): PostRecord {
  function referenced(...types: string[]): string | undefined {
    const reference = objectAt(
      referencesOf(tweet).find(({ type }) => types.some((wanted) => wanted === type)),
    );
    const id = historyOf(reference)[0] ?? identifierOf(reference.id);
    return id && (edits.get(id) ?? id);
  }
  const counts = objectAt(tweet.public_metrics);
  const text = stringOf(noteOf(tweet).text) ?? stringOf(tweet.text);
  const versionId = requiredId(tweet.id, 'the post');
  const id = historyOf(tweet)[0] ?? versionId;
  const thread = identifierOf(tweet.conversation_id);
  return {
    type: 'post',
    platform: 'x',
    id,
    context,
    authorId: identifierOf(tweet.author_id),
    createdAt: identifierOf(tweet.created_at),
    editedAt: id === versionId ? undefined : editTimeOf(tweet, versionId),
    text: text && withoutSelfLink(unescapeText(text)),
    lang: stringOf(tweet.lang),
    likes: numberOf(counts.like_count),
    reposts: numberOf(counts.retweet_count ?? counts.repost_count),
    ...entitiesOf(entitiesIn(tweet)),
    replyTo: referenced('replied_to'),
    thread: thread === versionId ? undefined : thread && (edits.get(thread) ?? thread),
    repostOf: referenced('retweeted', 'reposted'),
    quoteOf: referenced('quoted'),
  };
}

/** A version's id holds the time at which it was made. */
function editTimeOf(version: Payload, id: string): string | undefined {
  return isoOf(snowflakeTimeMs(id)) ?? stringOf(version.created_at);
}

/** The API lists entities only when asked to; without them they are left to be found in the text. */
function entitiesOf(entities: Payload): Pick<PostRecord, 'hashtags' | 'urls' | 'mentions'> {
  if (Object.keys(entities).length === 0) return {};
  return {
    hashtags: objectsOf(entities.hashtags).flatMap(({ tag }) => stringOf(tag) ?? []),
    urls: objectsOf(entities.urls).flatMap((link) => stringOf(link.expanded_url) ?? stringOf(link.url) ?? []),
    mentions: objectsOf(entities.mentions).flatMap((user) => xV2User(user)?.id ?? []),
  };
}

function noteOf(tweet: Payload): Payload {
  return objectAt(tweet.note_tweet ?? tweet.note_post);
}

function entitiesIn(tweet: Payload): Payload {
  const note = noteOf(tweet);
  return objectAt(note.text ? note.entities : tweet.entities);
}

function referencesOf(tweet: Payload): Payload[] {
  return objectsOf(tweet.referenced_tweets ?? tweet.referenced_posts);
}

/** A repost may carry its original's history, which is not its own. */
function historyOf(tweet: Payload): string[] {
  const ids = stringsOf(tweet.edit_history_tweet_ids ?? tweet.edit_history_post_ids);
  return ids.some((id) => id === tweet.id) ? ids : [];
}
