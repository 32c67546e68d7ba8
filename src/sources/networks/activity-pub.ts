// The activities in a Mastodon account's archive, which names everything by its address.
import type { PostRecord, SocialRecord, UserRecord } from '../../model/records.ts';
import { mastodonContent, statusIdAt } from './mastodon.ts';
import { numberOf, objectAt, objectsOf, type Payload, requiredId, stringOf, stringsOf } from './payload.ts';

const platform = 'mastodon';
const ACTOR = /^https?:\/\/([^/]+)\/(?:users\/|@)([^/@]+)/;
const PUBLIC = /(?:^|[#:])Public$/;

/** Addressed to followers or to named people alone. */
export function isPrivateActivity({ to, cc }: Payload): boolean {
  return (to ?? cc) !== undefined && !stringsOf([to, cc].flat()).some((whom) => PUBLIC.test(whom));
}

/** `owner` stands in where an address holds a number in place of the name. */
export function activityRecords(activity: Payload, owner?: UserRecord): SocialRecord[] {
  const named = userAt(activity.actor);
  const author = named && named.id !== owner?.id ? named : owner;
  const note = objectAt(activity.object);
  const uri = requiredId(activity.type === 'Announce' ? activity.id : note.id, 'the activity');
  const post: PostRecord = {
    type: 'post',
    platform,
    id: statusIdAt(uri),
    authorId: author?.id,
    createdAt: stringOf(note.published ?? activity.published),
  };
  const records =
    activity.type === 'Announce'
      ? boostRecords(post, requiredId(note.id ?? activity.object, 'the boosted status'))
      : noteRecords(post, note);
  return author ? [...records, author] : records;
}

function boostRecords(boost: PostRecord, uri: string): SocialRecord[] {
  return [{ ...boost, repostOf: statusIdAt(uri) }, ...namedStatus(uri)];
}

function noteRecords(post: PostRecord, note: Payload): SocialRecord[] {
  const tags = objectsOf(note.tag);
  const mentioned = tags.flatMap(({ type, name }) => (type === 'Mention' ? mentionedUser(name, post) : []));
  const listed = tags.filter(({ type }) => type === 'Hashtag');
  const [parent, quoted] = [note.inReplyTo, note.quote ?? note.quoteUri].map(stringOf);
  return [
    {
      ...post,
      ...mastodonContent(note.content, note.summary, listed),
      editedAt: stringOf(note.updated),
      lang: Object.keys(objectAt(note.contentMap))[0],
      likes: numberOf(objectAt(note.likes).totalItems),
      reposts: numberOf(objectAt(note.shares).totalItems),
      mentions: mentioned.map(({ id }) => id),
      replyTo: parent && statusIdAt(parent),
      quoteOf: quoted && statusIdAt(quoted),
    },
    ...mentioned,
  ];
}

/** The address alone tells whose status was boosted. */
function namedStatus(uri: string): SocialRecord[] {
  const author = userAt(uri);
  const status: PostRecord = { type: 'post', platform, id: statusIdAt(uri), context: true };
  return author ? [{ ...status, authorId: author.id }, author] : [status];
}

export function userAt(address: unknown): UserRecord | undefined {
  const [, domain, name] = ACTOR.exec(stringOf(address) ?? '') ?? [];
  return name ? userNamed(`${name}@${domain}`) : undefined;
}

export function userNamed(address: string): UserRecord {
  const handle = address.replace(/^@/, '');
  return { type: 'user', platform, id: handle.toLowerCase(), handle };
}

/** A mention of someone on the same server has no domain. */
function mentionedUser(written: unknown, { authorId = '' }: PostRecord): UserRecord[] {
  const name = stringOf(written)?.replace(/^@/, '');
  if (!name) return [];
  return [userNamed(name.includes('@') ? name : name + authorId.slice(authorId.indexOf('@')))];
}
