import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../../model/records.ts';
import { repostStandIn } from '../../networks/bluesky-post.ts';
import { isPrivateStatus } from '../../networks/mastodon.ts';
import { redditParent } from '../../networks/reddit.ts';
import { bareRepost } from '../../networks/x-text.ts';
import { knownOwner } from '../archives/owner.ts';
import { mapFlag } from '../columns/column-map.ts';
import type { Layout } from '../columns/layout.ts';
import type { Reading } from '../reading.ts';
import { authorOf } from './authors.ts';
import { flagOf, type Row, textOf } from './cells.ts';
import { describedIn, originalIn } from './embedded.ts';
import { addEntities } from './entities.ts';
import { isRounded } from './ids.ts';
import type { Kind } from './labels.ts';
import { isQuotable } from './network-rows.ts';
import { type KnownIds, PostIds } from './post-ids.ts';
import { kindIn, postIn, referenceIn } from './row-post.ts';
import { timeIn } from './row-time.ts';
import type { Placed } from './sampled-rows.ts';

const OTHER_KINDS = 'rows that are marked as likes, follows or deletions are not posts, and were left out';

function unexplainedReference(column = 'COLUMN'): string {
  return `some rows refer to a post without saying how, so those links are lost; use ${mapFlag(`repostOf=${column}`)}, or replyTo or quoteOf`;
}

/** Turns the rows of one table into posts, with the posts and users that they describe. */
export class PostRows {
  private readonly reading: Reading;
  private readonly ids: PostIds;

  constructor(reading: Reading, ids: KnownIds) {
    this.reading = reading;
    this.ids = new PostIds(reading, ids);
  }

  records(placed: Placed, table: Layout, platform: string | undefined): SocialRecord[] {
    const { reading, ids } = this;
    const { row } = placed;
    const kind = this.kindOf(row, table);
    if (kind === 'follow' || kind === 'other') {
      reading.warn(OTHER_KINDS);
      return [];
    }
    if (platform === 'mastodon' && isPrivateStatus({ visibility: textOf(row, table.post.visibility) }))
      return reading.leaveOutPrivate();
    const layout =
      (kind === 'repost' || kind === 'quote' || kind === 'reply' ? table.byKind?.[kind] : undefined) ?? table;
    const users: UserRecord[] = [];
    const post = postIn(row, layout.post, layout, platform, users);
    if (platform === 'reddit' && layout.post.handle.length === 0) this.creditOwner(post, users);
    const handle = users[0]?.handle;
    const writtenId = post.id;
    post.id = ids.soundId(post, textOf(row, layout.post.permalink));
    post.repostOf ??= referenceIn(row, layout.reposted);
    // Some tools give an original its own id as that of its original.
    if (post.repostOf === post.id) post.repostOf = undefined;
    if (!(post.text || post.authorId || post.createdAt || post.replyTo || post.repostOf)) {
      throw new SwaygraphError('input', 'the row has no text, author or time');
    }
    placed.post = post;
    if (placed.above?.post) placeUnder(post, placed.above.post);
    if (post.repostOf && !isRounded(post.repostOf)) {
      if (reading.recent.knowsOriginal(post.repostOf, row, layout.ofOriginal))
        return this.dated(row, layout, users, bareRepost(post, post.repostOf));
      reading.recent.addOriginal(post.repostOf, row);
    }
    addEntities(post, row, layout.post, layout, users);
    const flag = kind === 'repost' || flagOf(row, layout.post.isRepost);
    const original = originalIn(row, layout, post, flag, users);
    if (original) return this.dated(row, layout, users, ...ids.repost(post, original));

    const others = this.othersIn(row, layout, post, users);
    ids.offerRounded(post.id, writtenId);
    if (platform === 'bluesky' && handle && layout.post.permalink.length > 0)
      ids.offerWebAddress(post, handle);
    if (layout.reposted.id.length === 0 || post.id !== writtenId) ids.offerWords(post, handle, flag);
    return this.dated(row, layout, users, post, ...others);
  }

  /** A table may name the post that a row refers to, and leave the text to tell how. */
  private kindOf(row: Row, layout: Layout): Kind | undefined {
    const kind = kindIn(row, layout);
    if (!layout.byKind || (kind !== undefined && kind !== 'post')) return kind;
    const target = referenceIn(row, layout.referenced);
    if (target === undefined || target === referenceIn(row, layout.post)) return kind;
    if (textOf(row, layout.post.text)?.startsWith('RT @')) return 'repost';
    if (target !== referenceIn(row, layout.parent))
      this.reading.warn(unexplainedReference(layout.referenceName));
    return kind;
  }

  /** Reddit's export of one's own data names the account in a file of its own. */
  private creditOwner(post: PostRecord, users: UserRecord[]): void {
    const owner = knownOwner(this.reading, 'reddit');
    if (!owner || post.authorId) return;
    post.authorId = owner.id;
    users.push(owner);
  }

  /** Links the post to those that it answers, quotes or stands under, and gives what the row says of them. */
  private othersIn(row: Row, layout: Layout, post: PostRecord, users: UserRecord[]): PostRecord[] {
    const others: PostRecord[] = [];
    const quoteOf = post.quoteOf ?? referenceIn(row, layout.quoted);
    post.quoteOf = quoteOf && isQuotable(quoteOf) ? quoteOf : undefined;
    for (const [field, subject] of REFERENCES) {
      const isNamed = post[field] !== undefined || (field === 'quoteOf' && quoteOf !== undefined);
      this.ids.link(post, field);
      if (isNamed && post[field] === undefined) continue;
      const other = describedIn(row, layout[subject], layout, post, isNamed, users);
      if (!other) continue;
      other.id = post[field] ?? this.ids.madeId(other);
      post[field] = other.id;
      others.push(other);
    }
    if (layout.reposter.authorId.length + layout.reposter.handle.length > 0)
      this.addReposter(row, layout, post, users, others);
    return others;
  }

  private addReposter(
    row: Row,
    { reposter }: Layout,
    post: PostRecord,
    users: UserRecord[],
    posts: PostRecord[],
  ): void {
    const { platform, id: repostOf } = post;
    const user = authorOf(row, reposter, platform);
    if (!user) return;
    const id = referenceIn(row, reposter) ?? repostStandIn(repostOf, user.id);
    users.push(user);
    posts.push({ type: 'post', platform, id, authorId: user.id, createdAt: timeIn(row, reposter), repostOf });
  }

  /** The time of an edit that cannot be read costs no row. */
  private dated(row: Row, { post }: Layout, records: SocialRecord[], ...posts: PostRecord[]): SocialRecord[] {
    const { times } = this.reading;
    for (const record of posts) records.push(record);
    const editedAt = times.isoIfClear(textOf(row, post.editedAt));
    if (editedAt && posts[0].text) posts[0].editedAt = editedAt;
    return records;
  }
}

const REFERENCES = [
  ['replyTo', 'parent'],
  ['quoteOf', 'quoted'],
  ['thread', 'root'],
] as const;

function placeUnder(post: PostRecord, parent: PostRecord): void {
  post.thread ??= parent.thread ?? (parent.replyTo ? undefined : parent.id);
  if (post.platform === 'reddit') post.forum ??= parent.forum;
  // A comment's bare parent may be the submission, which its own row did not name.
  if (post.platform === 'reddit' && post.replyTo)
    post.replyTo = redditParent(post.replyTo.slice(3), post.thread);
  post.replyTo ??= parent.id;
}
