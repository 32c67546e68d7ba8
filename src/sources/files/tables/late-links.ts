import type { Fact } from '../../../model/facts.ts';
import type { PostRecord } from '../../../model/records.ts';
import { addFacts } from '../../../model/to-facts.ts';

/** These bound memory. A post and a link to it that lie further apart are not joined. */
const MAX_KNOWN_POSTS = 100_000;
const MAX_WAITING_LINKS = 50_000;

interface Link {
  /** Makes the records of the link, once its target's id is known or given up on. */
  resolve(targetId: string | undefined): PostRecord[];
}

/**
 * Joins posts to targets that a table names only by an alias: by the words in `RT @a: …`, or by a rounded id.
 * Exports run newest first, so the target usually comes later, or in another file.
 */
export class LateLinks {
  private readonly facts: Fact[];
  private known = new Map<string, string>();
  private older = new Map<string, string>();
  private waiting: { alias: string; link: Link }[] = [];

  constructor(facts: Fact[]) {
    this.facts = facts;
  }

  offer(alias: string, id: string): void {
    if (this.known.size === MAX_KNOWN_POSTS) [this.older, this.known] = [this.known, new Map()];
    this.known.set(alias, id);
  }

  request(alias: string, resolve: Link['resolve']): void {
    if (this.waiting.push({ alias, link: { resolve } }) > MAX_WAITING_LINKS)
      this.release(MAX_WAITING_LINKS / 10);
  }

  end(): void {
    this.release(this.waiting.length);
  }

  private release(count: number): void {
    for (const { alias, link } of this.waiting.splice(0, count)) {
      for (const record of link.resolve(this.known.get(alias) ?? this.older.get(alias)))
        addFacts(record, this.facts);
    }
  }
}
