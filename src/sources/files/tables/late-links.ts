import type { Fact } from '../../../model/facts.ts';
import type { PostRecord } from '../../../model/records.ts';
import { addFacts } from '../../../model/to-facts.ts';

/** These bound memory. A link and its target that lie further apart are not joined. */
const MAX_KNOWN_POSTS = 100_000;
const MAX_WAITING_LINKS = 50_000;

export interface Link {
  platform?: string;
  from: string;
  field: 'replyTo' | 'repostOf' | 'quoteOf';
  /** Also the id of the stand-in, if no post is offered under it. */
  alias: string;
  /** What the row shows of the target. */
  shown?: PostRecord;
  stance?: PostRecord['stance'];
}

/**
 * Joins posts to targets that a table names only by an alias: by the words in `RT @a: …`, or by a rounded id.
 * Exports run newest first, so the target usually comes later, or in another file.
 */
export class LateLinks {
  private readonly facts: Fact[];
  private known = new Map<string, string>();
  private older = new Map<string, string>();
  /** As JSON: compact, and unlike a cell it does not keep the text around it in memory. */
  private readonly waiting: string[] = [];

  constructor(facts: Fact[]) {
    this.facts = facts;
  }

  offer(alias: string, id: string): void {
    if (this.known.size === MAX_KNOWN_POSTS) [this.older, this.known] = [this.known, new Map()];
    this.known.set(alias, Buffer.from(id).toString());
  }

  request(link: Link): void {
    this.waiting.push(JSON.stringify(link));
  }

  /** Settles the oldest links, or at the end all of them. */
  release(isEnd: boolean): void {
    const count = isEnd ? this.waiting.length : this.waiting.length - MAX_WAITING_LINKS;
    if (count <= 0) return;
    for (const json of this.waiting.splice(0, count)) {
      const { platform, from, field, alias, shown, stance }: Link = JSON.parse(json);
      const target = this.known.get(alias) ?? this.older.get(alias);
      addFacts({ type: 'post', platform, id: from, [field]: target ?? alias, stance }, this.facts);
      if (!shown) continue;
      const counted: PostRecord = {
        type: 'post',
        platform,
        id: target ?? '',
        context: true,
        reposts: shown.reposts,
      };
      addFacts(target ? counted : shown, this.facts);
    }
  }
}
