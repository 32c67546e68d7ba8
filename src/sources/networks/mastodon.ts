// A status keeps the id that the answering server gave it, since that is how its replies refer to it. Such ids
// are a time and a random part, so servers do not collide. Accounts go by `name@domain`, which all servers share.
import { extractHashtags } from '../../model/extract.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import { parseStatusHtml } from './mastodon-html.ts';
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

/** A status, its author, and the status that it boosts or quotes. */
export function mastodonRecords(status: Payload, context?: true): SocialRecord[] {
  const author = mastodonUser(objectAt(status.account));
  const authors = author ? [author] : [];
  const id = requiredId(status.id, 'the status');
  const post: PostRecord = {
    type: 'post',
    platform,
    id,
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
  const { text, hashtags, urls } = parseStatusHtml(stringOf(status.content) ?? '');
  return [
    {
      ...post,
      text: [stringOf(status.spoiler_text), text].filter(Boolean).join('\n\n'),
      lang: stringOf(status.language),
      likes: numberOf(status.favourites_count),
      reposts: numberOf(status.reblogs_count),
      hashtags: withListedTags(hashtags.length > 0 ? hashtags : extractHashtags(text), status.tags),
      urls,
      mentions: mentioned.map((user) => user.id),
      replyTo: identifierOf(status.in_reply_to_id),
      quoteOf: identifierOf(quoted.id ?? quote.quoted_status_id),
    },
    ...authors,
    ...mentioned,
    ...(quoted.id ? mastodonRecords(quoted, true) : []),
  ];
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
