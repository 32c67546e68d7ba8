// Each server numbers statuses and accounts for itself. All share a status's `uri`, and an account's `name@domain`.
import { extractHashtags } from '../../model/extract.ts';
import { MAX_ID_LENGTH } from '../../model/keys.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import { parseStatusHtml, type StatusContent } from './mastodon-html.ts';
import {
  identifierOf,
  numberOf,
  objectAt,
  objectsOf,
  type Payload,
  requiredId,
  stringOf,
} from './payload.ts';

const platform = 'mastodon';
/** Shorter ids count up from 1 on every server. */
const HOME_ID = /\/(?:statuses|@[^/]+)\/(\d{12,})(?:\/activity)?$/;

/** A token lets its owner see statuses that were written for followers or for named people alone. */
export function isPrivateStatus({ visibility }: Payload): boolean {
  return visibility === 'private' || visibility === 'direct';
}

/** A status, its author, and the status that it boosts or quotes. Nothing for a private one. */
export function mastodonRecords(status: Payload, context?: true): SocialRecord[] {
  if (isPrivateStatus(status)) return [];
  const author = mastodonUser(objectAt(status.account));
  const authors = author ? [author] : [];
  const post: PostRecord = {
    type: 'post',
    platform,
    ...mastodonIdentity(requiredId(status.id, 'the status'), stringOf(status.uri)),
    context,
    authorId: author?.id,
    createdAt: identifierOf(status.created_at),
  };
  const boosted = objectAt(status.reblog);
  const repostOf = identifierOf(boosted.id);
  if (repostOf) return [{ ...post, repostOf }, ...authors, ...mastodonRecords(boosted, true)];

  const quote = objectAt(status.quote);
  const quoted = objectAt(quote.quoted_status ?? quote);
  const mentioned = objectsOf(status.mentions).flatMap((account) => mastodonUser(account) ?? []);
  return [
    {
      ...post,
      ...mastodonContent(status.content, status.spoiler_text, status.tags),
      editedAt: stringOf(status.edited_at),
      lang: stringOf(status.language),
      likes: numberOf(status.favourites_count),
      reposts: numberOf(status.reblogs_count),
      mentions: mentioned.map((user) => user.id),
      replyTo: identifierOf(status.in_reply_to_id),
      quoteOf: identifierOf(quoted.id ?? quote.quoted_status_id),
    },
    ...authors,
    ...mentioned,
    ...(quoted.id ? mastodonRecords(quoted, true) : []),
  ];
}

/** The id on the status's own server, which is a time and a random part; failing that, the whole address. */
export function statusIdAt(uri: string): string {
  return HOME_ID.exec(uri)?.[1] ?? uri;
}

/** Replies, boosts and deletes name a status by the answering server's id, so that stays as a former one. */
export function mastodonIdentity(
  localId: string,
  uri: string | undefined,
): Pick<PostRecord, 'id' | 'formerIds'> {
  const id = uri && uri.length <= MAX_ID_LENGTH ? statusIdAt(uri) : localId;
  if (id === localId) return { id };
  const isAtHome = uri?.endsWith(`/${localId}`) || uri?.endsWith(`/${localId}/activity`);
  return isAtHome ? { id: localId, formerIds: [id] } : { id, formerIds: [localId] };
}

export function mastodonContent(html: unknown, warning: unknown, tags: unknown): StatusContent {
  const { text, hashtags, urls } = parseStatusHtml(stringOf(html) ?? '');
  return {
    text: [stringOf(warning), text].filter(Boolean).join('\n\n'),
    hashtags: withListedTags(hashtags.length > 0 ? hashtags : extractHashtags(text), tags),
    urls,
  };
}

export function mastodonUser(account: Payload): UserRecord | undefined {
  const handle = stringOf(account.acct) ?? stringOf(account.username);
  // `acct` leaves out the domain of the server's own accounts.
  const domain = /^https?:\/\/([^/]+)/.exec(stringOf(account.url) ?? '')?.[1];
  const address = handle?.includes('@') ? handle : handle && domain && `${handle}@${domain}`;
  const id = address?.toLowerCase() ?? identifierOf(account.id) ?? (handle && `@${handle}`);
  if (!id) return undefined;
  return {
    type: 'user',
    platform,
    id,
    handle,
    name: stringOf(account.display_name),
    followers: numberOf(account.followers_count),
    following: numberOf(account.following_count),
    posts: numberOf(account.statuses_count),
  };
}

/** Some servers attach tags that the text does not show. */
function withListedTags(written: string[], tags: unknown): string[] {
  const seen = new Set(written.map(folded));
  const listed = objectsOf(tags).flatMap(({ name }) => stringOf(name) ?? []);
  return [...written, ...listed.filter((name) => !seen.has(folded(name)))];
}

/** Letters that Mastodon folds, though Unicode does not take them apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ŋ: 'n',
  ŧ: 't',
  ß: 'ss',
};

function folded(tag: string): string {
  const bare = tag
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return bare.replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
}
