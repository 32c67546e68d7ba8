import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord, SocialRecord, UserRecord } from '../../../model/records.ts';
import { toFacts } from '../../../model/to-facts.ts';
import { stableId } from '../../networks/stable-id.ts';
import { bareRepost, standInId } from '../../networks/x-text.ts';
import type { Reading } from '../reading.ts';
import { flagOf, type Row, textOf } from './cells.ts';
import { originalIn, quotedIn } from './embedded.ts';
import { addEntities } from './entities.ts';
import { isPrecise, isRounded, isRoundingOf, roundedAlias, statusOfUrl } from './ids.ts';
import type { Link } from './late-links.ts';
import type { Layout } from './layout.ts';
import { idIn, platformIn, postIn, referenceOf } from './row-post.ts';

/** No double holds an id with more digits exactly. */
const SAFE_DIGITS = 16;
const WARNINGS = {
  restored: 'a spreadsheet rounded its ids; those of rows with a link to the post were restored',
  replaced: 'a spreadsheet rounded its ids, so posts were given new ones: export ids as text to keep them',
  matched:
    'a spreadsheet rounded the ids of answered or quoted posts; they were matched by their first digits',
  dropped: 'a spreadsheet rounded the ids of answered or quoted posts, so those links are lost',
};

/** Turns the rows of one table into posts with sound ids and references. */
export class PostRows {
  private readonly reading: Reading;
  /** Aliases for rounded ids are costly to keep, and a table whose replies name parents exactly needs none. */
  private needsRoundedAliases: boolean | undefined;
  private readonly roundIds = new Map<number, string>();

  constructor(reading: Reading) {
    this.reading = reading;
  }

  records(row: Row, layout: Layout): SocialRecord[] {
    const { recent, run } = this.reading;
    const users: UserRecord[] = [];
    const platform = platformIn(row, layout) ?? run.options.sourcePlatform;
    const post = postIn(row, layout.post, layout, platform, users);
    const handle = users[0]?.handle;
    const writtenId = post.id;
    post.id = this.soundId(post, textOf(row, layout.post.permalink));
    post.repostOf ??= referenceOf(idIn(row, layout.reposted));
    if (!(post.text || post.authorId || post.createdAt || post.replyTo || post.repostOf)) {
      throw new SwaygraphError('input', 'the row has no text, author or time');
    }
    if (post.repostOf && !isRounded(post.repostOf)) {
      if (recent.knowsOriginal(post.repostOf, row, layout.ofOriginal))
        return joined(users, bareRepost(post, post.repostOf));
      recent.addOriginal(post.repostOf, row);
    }
    addEntities(post, row, layout.post, layout, users);
    const flag = flagOf(row, layout.post.isRepost);
    const original = originalIn(row, layout, post, flag, users);
    if (original) return joined(users, ...this.repost(post, original));

    post.quoteOf ??= referenceOf(idIn(row, layout.quoted));
    this.linkRounded(post, 'replyTo');
    this.linkRounded(post, 'quoteOf');
    this.offerRounded(post.id, writtenId);
    if (layout.reposted.id.length === 0 || post.id !== writtenId) this.offerWords(post, handle, flag);
    const quoted = post.quoteOf && quotedIn(row, layout, post.quoteOf, post.platform, users);
    return quoted ? joined(users, post, quoted) : joined(users, post);
  }

  private soundId({ id, authorId, createdAt, text }: PostRecord, permalink: string | undefined): string {
    const linked = permalink?.endsWith(`/${id}`) ? undefined : statusOfUrl(permalink)?.id;
    if (linked && linked !== id && isRoundingOf(id, linked)) {
      this.reading.warn(WARNINGS.restored);
      return linked;
    }
    const mayBeRounded = id.length > SAFE_DIGITS && id.endsWith('000000');
    if (id && !isRounded(id) && !mayBeRounded) return id;
    if (!text && !(id && authorId && createdAt))
      throw new SwaygraphError('input', 'the row has no text and no exact id');
    const time = createdAt && new Date(this.reading.times.iso(createdAt)).toJSON();
    const made = stableId('row', authorId?.toLowerCase(), time, text);
    if (mayBeRounded && this.isFirstUnder(id, made)) return id;
    if (id) this.reading.warn(WARNINGS.replaced);
    return made;
  }

  /** A round number may be a real id, until a different post has it too. */
  private isFirstUnder(id: string, made: string): boolean {
    const first = this.roundIds.get(Number(id)) ?? made;
    this.roundIds.set(Number(id), first);
    return first === made;
  }

  private repost(post: PostRecord, original: PostRecord): PostRecord[] {
    if (original.id === post.repostOf && !isRounded(original.id))
      return [bareRepost(post, original.id), original];
    if (isRounded(original.id)) this.needsRoundedAliases = true;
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
      if (field === 'replyTo' && id.length > SAFE_DIGITS) this.needsRoundedAliases ??= false;
      return;
    }
    this.needsRoundedAliases = true;
    post[field] = undefined;
    if (isPrecise(id)) this.request(post, { field, alias: roundedAlias(id), stance: post.stance });
    this.reading.warn(isPrecise(id) ? WARNINGS.matched : WARNINGS.dropped);
  }

  private request(post: PostRecord, link: Omit<Link, 'from'>): void {
    // A fault must show now, while it can still be laid at a line.
    post.createdAt &&= this.reading.times.iso(post.createdAt);
    toFacts([bareRepost(post, link.alias), link.shown ?? []].flat());
    this.reading.run.links.request({ platform: post.platform, from: post.id, ...link });
  }

  private offerRounded(id: string, writtenId: string): void {
    if (this.needsRoundedAliases === false) return;
    if (/^\d{16,}$/.test(id)) this.reading.run.links.offer(roundedAlias(id), id);
    else if (isPrecise(writtenId)) this.reading.run.links.offer(roundedAlias(writtenId), id);
  }

  private offerWords({ id, text }: PostRecord, handle: string | undefined, flag: boolean | undefined): void {
    const { links } = this.reading.run;
    if (text && handle) links.offer(standInId(handle, text), id);
    // A flagged repost may not say whose post it repeats.
    if (text && flag === false) links.offer(standInId('', text), id);
  }
}

function joined(users: SocialRecord[], ...posts: PostRecord[]): SocialRecord[] {
  for (const post of posts) users.push(post);
  return users;
}
