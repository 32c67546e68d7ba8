import type { Marks } from './marks.ts';

/** The other keys of posts, such as a Mastodon status has on each server that shows it. */
export class FormerKeys {
  private readonly next: Map<string, string>;

  constructor(pairs: Iterable<[former: string, key: string]> = []) {
    this.next = new Map(pairs);
  }

  get isEmpty(): boolean {
    return this.next.size === 0;
  }

  /** Whether that was news. A key stands for one post, and none comes to stand for itself. */
  add(former: string, key: string): boolean {
    if (this.next.has(former) || this.current(key) === former) return false;
    this.next.set(former, key);
    return true;
  }

  readonly current = (key: string): string => {
    let current = key;
    while (this.next.has(current)) current = this.next.get(current) as string;
    return current;
  };

  *[Symbol.iterator](): Generator<[former: string, key: string]> {
    for (const former of this.next.keys()) yield [former, this.current(former)];
  }

  /** A post that is deleted under one key is deleted under all. */
  spreadDeletes(marks: Marks): void {
    if (marks.isEmpty) return;
    for (const [former, key] of this) if (marks.isDeleted('post', former)) marks.add('post', key);
    for (const [former, key] of this) if (marks.isDeleted('post', key)) marks.add('post', former);
  }
}
