import type { Fact } from '../../../model/facts.ts';
import type { PostRecord } from '../../../model/records.ts';
import { addFacts } from '../../../model/to-facts.ts';

/** These bound memory. A link and its target that lie further apart are not joined. */
const MAX_KNOWN_POSTS = 60_000;
const MAX_WAITING_LINKS = 50_000;

export interface Link {
  platform?: string;
  from: string;
  /** Tells the post from another author's with the same id. */
  authorId?: string;
  field: 'replyTo' | 'repostOf' | 'quoteOf' | 'thread';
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
  /** By alias, for the links that wait. */
  private readonly targets = new Map<string, { id?: string; links: number }>();
  /** As JSON in bytes: compact, and unlike a cell it does not keep the text around it in memory. */
  private readonly waiting: Buffer[] = [];

  constructor(facts: Fact[]) {
    this.facts = facts;
  }

  offer(alias: string, cell: string): void {
    const id = Buffer.from(cell).toString();
    if (this.known.size === MAX_KNOWN_POSTS) [this.older, this.known] = [this.known, new Map()];
    this.known.set(alias, id);
    const target = this.targets.get(alias);
    if (target) target.id ??= id;
  }

  request(link: Link): void {
    const { alias } = link;
    const target = this.targets.get(alias) ?? {
      id: this.known.get(alias) ?? this.older.get(alias),
      links: 0,
    };
    target.links++;
    this.targets.set(alias, target);
    this.waiting.push(Buffer.from(JSON.stringify(link)));
  }

  /** Settles the oldest links, or at the end all of them. */
  release(isEnd: boolean): void {
    const count = isEnd ? this.waiting.length : this.waiting.length - MAX_WAITING_LINKS;
    for (const json of this.waiting.splice(0, Math.max(count, 0))) {
      const link: Link = JSON.parse(json.toString());
      const target = this.targets.get(link.alias);
      if (target && --target.links === 0) this.targets.delete(link.alias);
      this.settle(link, target?.id);
    }
  }

  private settle(
    { platform, from, authorId, field, alias, shown, stance }: Link,
    target: string | undefined,
  ): void {
    addFacts({ type: 'post', platform, id: from, authorId, [field]: target ?? alias, stance }, this.facts);
    if (!shown) return;
    const counted: PostRecord = {
      type: 'post',
      platform,
      id: target ?? alias,
      context: true,
      reposts: shown.reposts,
    };
    addFacts(target ? counted : shown, this.facts);
  }
}
