import { SwaygraphError } from '../../../model/errors.ts';
import type { PostRecord } from '../../../model/records.ts';
import { toFacts } from '../../../model/to-facts.ts';
import { stableId } from '../../networks/stable-id.ts';
import { bareRepost, standInId } from '../../networks/x-text.ts';
import type { Reading } from '../reading.ts';
import { blueskyUri, postAt } from './addresses.ts';
import { isPrecise, isRounded, isRoundingOf, roundedAlias } from './ids.ts';
import type { Link } from './late-links.ts';

/** No double holds an id with more digits exactly. */
const SAFE_DIGITS = 16;
const WARNINGS = {
  restored: 'a spreadsheet rounded its ids; those of rows with a link to the post were restored',
  replaced: 'a spreadsheet rounded its ids, so posts were given new ones: export ids as text to keep them',
  matched:
    'a spreadsheet rounded the ids of answered or quoted posts; they were matched by their first digits',
  dropped: 'a spreadsheet rounded the ids of answered or quoted posts, so those links are lost',
};

/** What a table's rows have shown of its ids so far. */
export interface KnownIds {
  /** Aliases for rounded ids are costly to keep, and a table whose replies name parents exactly needs none. */
  needsRoundedAliases: boolean | undefined;
  round: Map<number, string>;
}

export function noKnownIds(): KnownIds {
  return { needsRoundedAliases: undefined, round: new Map() };
}

/** Gives the posts of one table sound ids and references, where its cells are rounded, missing or indirect. */
export class PostIds {
  private readonly reading: Reading;
  private readonly known: KnownIds;

  constructor(reading: Reading, known: KnownIds) {
    this.reading = reading;
    this.known = known;
  }

  soundId(post: PostRecord, permalink: string | undefined): string {
    const { id, authorId, createdAt, text } = post;
    const linked =
      permalink?.endsWith(`/${id}`) || post.platform === 'reddit' ? undefined : postAt(permalink)?.id;
    if (linked && linked !== id && isRoundingOf(id, linked)) {
      this.reading.warn(WARNINGS.restored);
      return linked;
    }
    this.reading.run.rowNumbers.check(post, this.reading);
    const mayBeRounded = id.length > SAFE_DIGITS && id.endsWith('000000');
    if (id && !isRounded(id) && !mayBeRounded) return id;
    if (!text && !(authorId && createdAt))
      throw new SwaygraphError('input', 'the row has no text and no exact id');
    const made = this.madeId(post);
    if (mayBeRounded && this.isFirstUnder(id, made)) return id;
    if (id) this.reading.warn(WARNINGS.replaced);
    return made;
  }

  /** The same for a post's own row and for a row that describes it as its parent. */
  madeId({ authorId, createdAt, text }: PostRecord): string {
    const time = createdAt && new Date(this.reading.times.iso(createdAt)).toJSON();
    return stableId('row', authorId?.toLowerCase(), time, text);
  }

  /** A round number may be a real id, until a different post has it too. */
  private isFirstUnder(id: string, made: string): boolean {
    const first = this.known.round.get(Number(id)) ?? made;
    this.known.round.set(Number(id), first);
    return first === made;
  }

  repost(post: PostRecord, original: PostRecord): PostRecord[] {
    if (original.id === post.repostOf && !isRounded(original.id))
      return [bareRepost(post, original.id), original];
    if (isRounded(original.id)) this.known.needsRoundedAliases = true;
    original.createdAt &&= this.reading.times.iso(original.createdAt);
    const alias = isRounded(original.id) ? roundedAlias(original.id) : original.id;
    this.request(post, { field: 'repostOf', alias, shown: { ...original, id: alias } });
    if (original.text) this.reading.excuse('text');
    if ((original.likes ?? original.reposts) !== undefined) this.reading.excuse('counts');
    this.reading.note("reposts without their original's id, matched by author and words");
    return [bareRepost(post, undefined)];
  }

  /** Takes a reference off the post if it must wait for its target to be read. */
  link(post: PostRecord, field: 'replyTo' | 'quoteOf' | 'thread'): void {
    const id = post[field];
    if (id === undefined) return;
    const isByHandle = id.startsWith('at://') && !id.startsWith('at://did:');
    if (!isByHandle && !isRounded(id)) {
      if (field === 'replyTo' && id.length > SAFE_DIGITS) this.known.needsRoundedAliases ??= false;
      return;
    }
    post[field] = undefined;
    const alias = isByHandle ? id : isPrecise(id) && roundedAlias(id);
    if (alias) this.request(post, { field, alias, stance: post.stance });
    if (isByHandle) return;
    this.known.needsRoundedAliases = true;
    this.reading.warn(isPrecise(id) ? WARNINGS.matched : WARNINGS.dropped);
  }

  private request(post: PostRecord, link: Omit<Link, 'from'>): void {
    // A fault must show now, while it can still be laid at a line.
    post.createdAt &&= this.reading.times.iso(post.createdAt);
    toFacts([bareRepost(post, link.alias), link.shown ?? []].flat());
    this.reading.run.links.request({
      platform: post.platform,
      from: post.id,
      authorId: post.authorId,
      ...link,
    });
  }

  offerRounded(id: string, writtenId: string): void {
    if (this.known.needsRoundedAliases === false) return;
    if (/^\d{16,}$/.test(id)) this.reading.run.links.offer(roundedAlias(id), id);
    else if (isPrecise(writtenId)) this.reading.run.links.offer(roundedAlias(writtenId), id);
  }

  /** Bluesky's web addresses name the author by handle. */
  offerWebAddress({ id }: PostRecord, handle: string): void {
    this.reading.run.links.offer(blueskyUri(handle, id.slice(id.lastIndexOf('/') + 1)), id);
  }

  offerWords({ id, text }: PostRecord, handle: string | undefined, flag: boolean | undefined): void {
    const { links } = this.reading.run;
    if (text && handle) links.offer(standInId(handle, text), id);
    // A flagged repost may not say whose post it repeats.
    if (text && flag === false) links.offer(standInId('', text), id);
  }
}
