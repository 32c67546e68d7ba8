import { type Fact, type PostFact, Presence } from '../../model/facts.ts';
import { type Hash, hashOf, hashOfAscii } from '../../model/hash.ts';
import { isPost, type PackedFacts, USER } from '../../model/packed-facts.ts';
import type { Essential } from './columns/doubts.ts';
import { HashedMap } from './hashed-map.ts';

/** Bounds the memory that it takes to notice repeats. */
const MAX_REMEMBERED_POSTS = 100_000;

const RECORD_NAMES: Record<string, string> = {
  follow: 'follows',
  like: 'likes',
  answer: 'stances between posts',
  delete: 'deletions',
  account: 'account states',
  label: 'labels by models',
  mark: 'marks of deletions',
};

/** Counts what makes a file's posts fewer or more than its rows. */
export class Tally {
  posts = 0;
  /** What none of the posts has had so far. */
  readonly lacking = new Set<Essential>(['text', 'time', 'author', 'counts']);
  private readonly counts = new Map<string, number>();
  /** 1 for a post that had a row of its own, and 0 for the others, which `context` counts. */
  private readonly hasRow = new HashedMap(MAX_REMEMBERED_POSTS);
  private context = 0;

  note(what: string, count: number): void {
    this.counts.set(what, (this.counts.get(what) ?? 0) + count);
  }

  add(fact: Fact): void {
    if (fact.type === 'post') {
      if (!this.hasRow.isFull) this.addPost(hashOf(fact.key), fact.presence === Presence.full);
      else if (fact.presence === Presence.full) this.posts++;
      if (this.lacking.size > 0) this.noteEssentials(fact);
    } else if (fact.type !== 'user') this.note(RECORD_NAMES[fact.type], 1);
  }

  /** For formats whose posts may lack anything. */
  addPacked({ rows, from, to }: PackedFacts): void {
    const { bytes, offsets, first, kinds } = rows;
    for (let start = from, end = from; start < to; start = end) {
      const kind = kinds[start];
      while (end < to && kinds[end] === kind) end++;
      if (!isPost(kind)) {
        this.note(kind === USER ? 'users' : RECORD_NAMES.follow, end - start);
        continue;
      }
      let row = start;
      for (; row < end && !this.hasRow.isFull; row++)
        this.addPost(
          hashOfAscii(bytes, offsets[first[row]], offsets[first[row] + 1]),
          kind === Presence.full,
        );
      if (kind === Presence.full) this.posts += end - row;
    }
  }

  notes(): string[] {
    const { context } = this;
    if (context > 0) this.counts.set('posts seen only inside others, kept as context', context);
    const notes = Array.from(this.counts, ([what, count]) => `${what}: ${count.toLocaleString('en')}`);
    if (!this.hasRow.isFull) return notes;
    return [
      ...notes,
      `repeats and context are counted in the first ${this.hasRow.size.toLocaleString('en')} posts`,
    ];
  }

  /** A repost's text and counts are its original's, but only a row's own post shows that rows have authors. */
  private noteEssentials({ presence, text, timeMs, author, likes, reposts }: PostFact): void {
    if (text !== undefined) this.lacking.delete('text');
    if (likes !== undefined || reposts !== undefined) this.lacking.delete('counts');
    if (presence !== Presence.full) return;
    if (timeMs !== undefined) this.lacking.delete('time');
    if (author !== undefined) this.lacking.delete('author');
  }

  private addPost(key: Hash, isRow: boolean): void {
    const before = this.hasRow.raise(key, Number(isRow));
    if (before === 1 && isRow) this.note('rows that repeat a post', 1);
    if (before === 1) return;
    if (before === undefined && !isRow) this.context++;
    if (before === 0 && isRow) this.context--;
    if (isRow) this.posts++;
  }
}
