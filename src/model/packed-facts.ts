// Plain posts, users and follows as columns of bytes and numbers. They go from a file to the corpus, and from one thread to
// another, without ever becoming objects or strings.
import type { Fact, Presence } from './facts.ts';
import { STANCES } from './records.ts';

/** The order of a post's strings. Its hashtags, links and mentions follow them. */
export const Slot = {
  key: 0,
  author: 1,
  text: 2,
  lang: 3,
  forum: 4,
  replyTo: 5,
  repostOf: 6,
  quoteOf: 7,
  thread: 8,
  via: 9,
  hashtags: 10,
} as const;

/** A post's kind is its presence. A user's strings are the key, the handle and the name. */
export const FOLLOW = 0;
export const USER = 3;
/**
 * The numbers of each row: a post's likes, reposts and place in `STANCES`; a user's followers, following and posts; or
 * the places of a follow's two ends among the strings, which may be an earlier row's.
 */
export const COUNTS = 3;

const MAX_BATCH_FACTS = 4000;

/** One fact a row. An absent string is empty, and an absent number NaN. Keys are ASCII, but for those of mentions. */
export interface FactRows {
  /** String i is the UTF-8 from `offsets[i]` up to `offsets[i + 1]`. */
  bytes: Uint8Array;
  offsets: Uint32Array;
  /** A row has the strings from its `first` up to the next row's. */
  first: Uint32Array;
  firstUrl: Uint32Array;
  firstMention: Uint32Array;
  kinds: Uint8Array;
  /** When a post was made, or a user seen. */
  timeMs: Float64Array;
  counts: Float64Array;
}

/** The rows from `from` up to `to`. */
export interface PackedFacts {
  type: 'packed';
  rows: FactRows;
  from: number;
  to: number;
  imports?: number[];
}

export type MixedFacts = (Fact | PackedFacts)[];
export type MixedBatches = AsyncIterable<MixedFacts> | Iterable<MixedFacts>;

export function isPost(kind: number): boolean {
  return kind !== FOLLOW && kind !== USER;
}

export function countFacts(batch: MixedFacts): number {
  return batch.reduce((sum, part) => sum + (part.type === 'packed' ? part.to - part.from : 1), 0);
}

/** Of the posts' texts, in UTF-8. */
export function textBytesOf(batch: MixedFacts): number {
  let bytes = 0;
  for (const part of batch) {
    if (part.type === 'post' && part.text) bytes += Buffer.byteLength(part.text);
    if (part.type !== 'packed') continue;
    const { offsets, first, kinds } = part.rows;
    for (let row = part.from; row < part.to; row++)
      if (isPost(kinds[row])) bytes += offsets[first[row] + Slot.text + 1] - offsets[first[row] + Slot.text];
  }
  return bytes;
}

export function hasPosts({ rows, from, to }: PackedFacts): boolean {
  for (let row = from; row < to; row++) if (isPost(rows.kinds[row])) return true;
  return false;
}

/** Reads the rows as objects. */
export class FactUnpacker {
  private readonly rows: FactRows;
  private readonly bytes: Buffer;
  private readonly imports?: number[];

  constructor({ rows, imports }: Pick<PackedFacts, 'rows' | 'imports'>) {
    this.rows = rows;
    this.bytes = Buffer.from(rows.bytes.buffer, rows.bytes.byteOffset, rows.bytes.length);
    this.imports = imports;
  }

  fact(row: number): Fact {
    const kind = this.rows.kinds[row];
    const fact = kind === FOLLOW ? this.follow(row) : kind === USER ? this.user(row) : this.post(row);
    if (this.imports) fact.imports = this.imports;
    return fact;
  }

  string(index: number): string | undefined {
    const { offsets } = this.rows;
    const start = offsets[index];
    const end = offsets[index + 1];
    return start === end ? undefined : this.bytes.toString('utf8', start, end);
  }

  private follow(row: number): Fact {
    const follower = this.string(this.rows.counts[COUNTS * row]) as string;
    const followee = this.string(this.rows.counts[COUNTS * row + 1]) as string;
    return { type: 'follow', follower, followee, key: undefined };
  }

  private user(row: number): Fact {
    const { first, timeMs, counts } = this.rows;
    return {
      type: 'user',
      key: this.string(first[row]) as string,
      handle: this.string(first[row] + 1),
      handles: undefined,
      name: this.string(first[row] + 2),
      seenMs: known(timeMs[row]),
      followers: known(counts[COUNTS * row]),
      following: known(counts[COUNTS * row + 1]),
      posts: known(counts[COUNTS * row + 2]),
    };
  }

  /** It has the fields of any other post, in their order, so that V8 gives them all one shape. */
  private post(row: number): Fact {
    const { first, firstUrl, firstMention, kinds, timeMs, counts } = this.rows;
    const at = first[row];
    const stance = counts[COUNTS * row + 2];
    return {
      type: 'post',
      key: this.string(at + Slot.key) as string,
      presence: kinds[row] as Presence,
      author: this.string(at + Slot.author),
      timeMs: known(timeMs[row]),
      editedMs: undefined,
      text: this.string(at + Slot.text),
      lang: this.string(at + Slot.lang),
      likes: known(counts[COUNTS * row]),
      reposts: known(counts[COUNTS * row + 1]),
      hashtags: this.strings(at + Slot.hashtags, firstUrl[row]),
      urls: this.strings(firstUrl[row], firstMention[row]),
      mentions: this.strings(firstMention[row], first[row + 1]),
      replyTo: this.string(at + Slot.replyTo),
      repostOf: this.string(at + Slot.repostOf),
      quoteOf: this.string(at + Slot.quoteOf),
      thread: this.string(at + Slot.thread),
      via: this.string(at + Slot.via),
      forum: this.string(at + Slot.forum),
      formerKeys: undefined,
      stance: Number.isNaN(stance) ? undefined : STANCES[stance],
      weight: undefined,
      properties: undefined,
    };
  }

  private strings(from: number, to: number): string[] {
    const values: string[] = [];
    for (let index = from; index < to; index++) values.push(this.string(index) as string);
    return values;
  }
}

function known(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}

/** The same facts in the same order, as objects, in batches that one transaction can take. */
export function* unpackBatch(batch: MixedFacts): Generator<Fact[]> {
  let facts: Fact[] = [];
  for (const part of batch) {
    const unpacker = part.type === 'packed' ? new FactUnpacker(part) : undefined;
    const [from, to] = part.type === 'packed' ? [part.from, part.to] : [0, 1];
    for (let row = from; row < to; row++) {
      if (facts.push(unpacker?.fact(row) ?? (part as Fact)) < MAX_BATCH_FACTS) continue;
      yield facts;
      facts = [];
    }
  }
  if (facts.length > 0 || batch.length === 0) yield facts;
}

export async function* unpackBatches(batches: MixedBatches): AsyncGenerator<Fact[]> {
  for await (const batch of batches) yield* unpackBatch(batch);
}
