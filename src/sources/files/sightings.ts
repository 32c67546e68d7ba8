// A user is as of the post that carried them, or else as of their newest post in the same file.
import type { Fact, UserFact } from '../../model/facts.ts';
import { asOf } from '../../model/merge.ts';
import { FactUnpacker, isPost, type PackedFacts, USER } from '../../model/packed-facts.ts';
import type { UserRecord } from '../../model/records.ts';
import { addFacts } from '../../model/to-facts.ts';
import type { TimeReader } from './dates/time-reader.ts';
import type { RowRest } from './row-facts.ts';
import { UndatedUsers } from './undated-users.ts';

interface Sighting {
  user: UserRecord;
  fact: UserFact;
  sentMs: number;
  /** Between these times the user was seen just so. */
  firstMs: number;
  lastMs: number;
}

/** Dates a file's users. Exports repeat an author on each of their posts, so only the first and last time go on. */
export class Sightings {
  private readonly facts: Fact[];
  private readonly times: TimeReader;
  private readonly described = new Map<string, Sighting>();
  /** A mention gives only a handle, and says nothing of when the rest was true. */
  private readonly named = new Map<string, Sighting>();
  private readonly bare = new Map<string, Sighting>();
  private readonly undated = new UndatedUsers();
  private pageNewestMs = Number.NaN;

  constructor(facts: Fact[], times: TimeReader) {
    this.facts = facts;
    this.times = times;
  }

  beginPage(): void {
    this.pageNewestMs = Number.NaN;
  }

  /** The users of a row, whose other facts begin at `start`. A page's users go by all of its posts. */
  addUsers({ users, records, collectedAt }: RowRest, start: number, source: 'table' | 'item' | 'page'): void {
    const { facts } = this;
    const hasUsers = users.length > 0;
    let newestMs = source === 'page' ? this.pageNewestMs : Number.NaN;
    for (let index = start; index < facts.length; index++) {
      const fact = facts[index];
      if (fact.type !== 'post' || fact.timeMs === undefined) continue;
      if (!(fact.timeMs <= newestMs)) newestMs = fact.timeMs;
      if (!(fact.timeMs <= this.pageNewestMs)) this.pageNewestMs = fact.timeMs;
      if (!hasUsers && source !== 'table') this.undated.notePost(fact);
    }
    if (!hasUsers) return;
    const collected = this.times.isoIfClear(collectedAt);
    const seenMs = collected ? Date.parse(collected) : newestMs;
    const isAlone = Number.isNaN(seenMs) && source !== 'table' && users.length === records;
    for (const user of users) {
      if (isAlone && !user.seenAt) this.addAlone(user);
      else this.add(user, seenMs);
    }
  }

  /** Each row is a page of its own, and no post among them carries a user. */
  addPacked(packed: PackedFacts, isTable: boolean): void {
    const { rows, from, to } = packed;
    this.pageNewestMs = isPost(rows.kinds[to - 1]) ? rows.timeMs[to - 1] : Number.NaN;
    if (isTable) return;
    const unpacker = new FactUnpacker(packed);
    for (let row = from; row < to; row++)
      if (rows.kinds[row] === USER && Number.isNaN(rows.timeMs[row]))
        this.undated.add(unpacker.fact(row) as UserFact);
    this.undated.notePosts(packed);
  }

  /** `carriedMs` is NaN when no post with a time carried the user. */
  private add(user: UserRecord, carriedMs: number): void {
    const isDescribed = user.name !== undefined || user.followers !== undefined;
    const recent = isDescribed ? this.described : user.handle === undefined ? this.bare : this.named;
    // An id alone is true at any time.
    const timeMs = recent === this.bare ? Number.NaN : carriedMs;
    const seenMs = user.seenAt === undefined ? timeMs : Date.parse(user.seenAt);
    const known = recent.get(user.id);
    if (known && isSame(user, known.user) && Number.isNaN(seenMs) === Number.isNaN(known.lastMs)) {
      if (seenMs < known.firstMs) known.firstMs = seenMs;
      if (seenMs > known.lastMs) known.lastMs = seenMs;
      return;
    }
    if (known) this.sendEnds(known);
    addFacts(user, this.facts);
    const fact = this.facts.pop() as UserFact;
    this.facts.push(Number.isNaN(seenMs) || user.seenAt ? fact : asOf(fact, seenMs));
    recent.set(user.id, { user, fact, sentMs: seenMs, firstMs: seenMs, lastMs: seenMs });
  }

  /** For a user who has a record of their own, and whose posts may come before it or after. */
  private addAlone(user: UserRecord): void {
    addFacts(user, this.facts);
    this.undated.add(this.facts.at(-1) as UserFact);
  }

  /** A cell keeps the whole chunk that it was cut from in memory, so this must be called often. */
  forgetRecent(): void {
    for (const recent of [this.described, this.named, this.bare]) {
      for (const sighting of recent.values()) this.sendEnds(sighting);
      recent.clear();
    }
  }

  /** Sends those who stood alone again, now with a time. */
  sendUndated(): void {
    for (const fact of this.undated.dated()) this.facts.push(fact);
  }

  private sendEnds({ fact, sentMs, firstMs, lastMs }: Sighting): void {
    if (firstMs < sentMs) this.facts.push(asOf(fact, firstMs));
    if (lastMs > sentMs) this.facts.push(asOf(fact, lastMs));
  }
}

function isSame(a: UserRecord, b: UserRecord): boolean {
  return (
    a.platform === b.platform &&
    a.handle === b.handle &&
    a.name === b.name &&
    a.followers === b.followers &&
    a.following === b.following &&
    a.posts === b.posts &&
    a.formerHandles === b.formerHandles &&
    a.handleHistory === b.handleHistory
  );
}
