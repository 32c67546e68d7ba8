import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../../model/records.ts';
import { toFacts } from '../../../model/to-facts.ts';
import { stableId } from '../../networks/stable-id.ts';
import { bareRepost, standInId } from '../../networks/x-text.ts';
import type { Reading } from '../reading.ts';
import { flagOf, type Row, textOf } from './cells.ts';
import { addEntities } from './entities.ts';
import { isPrecise, isRounded, isRoundingOf, roundedAlias, statusOfUrl } from './ids.ts';
import type { Link } from './late-links.ts';
import type { Layout } from './layout.ts';
import { originalIn } from './reposts.ts';
import { idIn, platformIn, postIn, referenceOf } from './row-post.ts';

const ADVICE = 'export ids as text to keep them';

/** Turns the rows of one table into posts with sound ids and references. */
export class PostRows {
  private readonly reading: Reading;
  /** A table that has shown one exact reference needs no aliases, which are costly to keep. */
  private namesOriginals = false;
  private hasExactIds = false;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  records(row: Row, layout: Layout): SocialRecord[] {
    const users: UserRecord[] = [];
    const platform = platformIn(row, layout) ?? this.reading.run.options.sourcePlatform;
    const post = postIn(row, layout.post, layout, platform, users);
    const handle = users[0]?.handle;
    const writtenId = post.id;
    post.createdAt &&= this.reading.times.iso(post.createdAt);
    post.id = this.soundId(post, textOf(row, layout.post.permalink));
    post.repostOf ??= referenceOf(idIn(row, layout.reposted));
    post.quoteOf ??= referenceOf(idIn(row, layout.quoted));
    addEntities(post, row, layout, users);
    const flag = flagOf(row, layout.post.isRepost);
    const original = originalIn(row, layout, post, flag, users);
    if (original) return [...users, ...this.repost(post, original)];

    this.linkRounded(post, 'replyTo');
    this.linkRounded(post, 'quoteOf');
    this.offer(post, writtenId, handle, flag);
    if (!post.quoteOf) return [...users, post];
    const quoted = postIn(row, layout.quoted, layout, platform, users);
    if (!quoted.text && !quoted.authorId) return [...users, post];
    // Its text has only shortened links.
    Object.assign(quoted, { id: post.quoteOf, context: true, urls: [], mentions: [] });
    addEntities(quoted, row, { ...layout, post: layout.quoted }, users);
    return [...users, post, quoted];
  }

  private soundId({ id, authorId, createdAt, text }: PostRecord, permalink: string | undefined): string {
    const linked = permalink?.endsWith(`/${id}`) ? undefined : statusOfUrl(permalink)?.id;
    if (linked && linked !== id && isRoundingOf(id, linked)) {
      this.reading.warn(
        `a spreadsheet rounded its ids; those of rows with a link to the post were restored (${ADVICE})`,
      );
      return linked;
    }
    if (id && !isRounded(id)) return id;
    if (!text && !(id && authorId && createdAt))
      throw new SwaygraphError('input', 'the row has no text and no exact id');
    if (id)
      this.reading.warn(
        `a spreadsheet rounded its ids, so posts were given new ones from author, time and text (${ADVICE})`,
      );
    return stableId('row', authorId?.toLowerCase(), createdAt && new Date(createdAt).toJSON(), text);
  }

  private repost(post: PostRecord, original: PostRecord): PostRecord[] {
    if (original.id === post.repostOf && !isRounded(original.id)) {
      this.namesOriginals = true;
      this.hasExactIds = true;
      return [bareRepost(post, original.id), original];
    }
    original.createdAt &&= this.reading.times.iso(original.createdAt);
    const alias = isRounded(original.id) ? roundedAlias(original.id) : original.id;
    this.request(post, { field: 'repostOf', alias, shown: { ...original, id: alias } });
    this.reading.note("reposts without their original's id, matched by author and words");
    return [bareRepost(post, undefined)];
  }

  private linkRounded(post: PostRecord, field: 'replyTo' | 'quoteOf'): void {
    const id = post[field];
    if (id === undefined) return;
    if (!isRounded(id)) {
      this.hasExactIds = true;
      return;
    }
    post[field] = undefined;
    if (isPrecise(id)) this.request(post, { field, alias: roundedAlias(id), stance: post.stance });
    const fate = isPrecise(id) ? 'matched to posts by their first 15 digits' : 'left out';
    this.reading.warn(
      `a spreadsheet rounded the ids of answered or quoted posts, so those links were ${fate} (${ADVICE})`,
    );
  }

  private request(post: PostRecord, link: Omit<Link, 'from'>): void {
    // Throws now what would otherwise be thrown when the link is made.
    toFacts([bareRepost(post, link.alias), link.shown ?? []].flat());
    this.reading.run.links.request({ platform: post.platform, from: post.id, ...link });
  }

  private offer(
    { id, text }: PostRecord,
    writtenId: string,
    handle: string | undefined,
    flag?: boolean,
  ): void {
    const { links } = this.reading.run;
    if (!this.hasExactIds && (isPrecise(writtenId) || /^\d{16,}$/.test(id))) {
      links.offer(roundedAlias(/^\d+$/.test(id) ? id : writtenId), id);
    }
    if (this.namesOriginals || !text) return;
    if (handle) links.offer(standInId(handle, text), id);
    // A flagged repost may not say whose post it repeats.
    if (flag === false) links.offer(standInId('', text), id);
  }
}
