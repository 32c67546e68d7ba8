import { type Fact, Presence } from '../../model/facts.ts';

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
  private readonly counts = new Map<string, number>();
  /** Whether each post had a row of its own. */
  private readonly hasRow = new Map<string, boolean>();

  note(what: string, count: number): void {
    this.counts.set(what, (this.counts.get(what) ?? 0) + count);
  }

  add(fact: Fact): void {
    if (fact.type === 'post') this.addPost(fact.key, fact.presence === Presence.full);
    else if (fact.type !== 'user') this.note(RECORD_NAMES[fact.type], 1);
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
