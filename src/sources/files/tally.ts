import { type Fact, type PostFact, Presence } from '../../model/facts.ts';
import type { Essential } from './columns/doubts.ts';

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
  /** Whether each post had a row of its own. */
  private readonly hasRow = new Map<string, boolean>();

  note(what: string, count: number): void {
    this.counts.set(what, (this.counts.get(what) ?? 0) + count);
  }

  add(fact: Fact): void {
    if (fact.type === 'post') {
      this.addPost(fact.key, fact.presence === Presence.full);
      if (this.lacking.size > 0) this.noteEssentials(fact);
    } else if (fact.type !== 'user') this.note(RECORD_NAMES[fact.type], 1);
  }

  notes(): string[] {
    let context = 0;
    for (const hasRow of this.hasRow.values()) if (!hasRow) context++;
    if (context > 0) this.counts.set('posts seen only inside others, kept as context', context);
    const notes = Array.from(this.counts, ([what, count]) => `${what}: ${count.toLocaleString('en')}`);
    if (this.hasRow.size < MAX_REMEMBERED_POSTS) return notes;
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

  private addPost(key: string, isRow: boolean): void {
    const isRemembered = this.hasRow.size < MAX_REMEMBERED_POSTS;
    if (isRemembered && this.hasRow.get(key)) {
      if (isRow) this.note('rows that repeat a post', 1);
      return;
    }
    if (isRemembered) this.hasRow.set(key, isRow);
    if (isRow) this.posts++;
  }
}
