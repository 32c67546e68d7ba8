import type { UserFact } from '../model/facts.ts';
import { idOf, isHandleKey } from '../model/keys.ts';
import type { Marks } from '../model/marks.ts';
import { mergeUsers } from '../model/merge.ts';
import { handleKeysOf, joinUsers, Owners } from '../model/owners.ts';
import { indexesWhere, int32Column } from './arrays.ts';
import type { Users } from './corpus.ts';
import { Interner } from './interner.ts';
import { renumbering } from './renumber.ts';
import { UserColumns } from './user-columns.ts';

const AT = 0x40;

/** The users of a corpus while it is being built: a row for each id or handle by which someone was named. */
export class UserTable {
  readonly keys = new Interner();
  readonly owners: Owners;
  /** Whether any handle turned out to be a user with an id. */
  hasJoins = false;
  private readonly marks: Marks;
  readonly columns = new UserColumns();
  /** For the row of a handle, a user who has had it, and any others who have. */
  private readonly holder = int32Column(-1);
  private readonly otherHolders = new Map<number, number[]>();
  /** For each row, the row of whoever is meant by it now, or -1 when they are gone. */
  private meant: Int32Array = new Int32Array();
  private readonly changedHands = new Set<number>();
  /** For the row of a user, the rows of the handles whose descriptions are theirs. */
  private readonly joined = new Map<number, number[]>();
  private standing = new Uint8Array();

  constructor(marks: Marks) {
    this.marks = marks;
    this.owners = new Owners(marks, (handleKey) => {
      const row = this.keys.find(handleKey);
      const holder = row < 0 ? -1 : this.holder.get(row);
      return holder < 0
        ? []
        : [holder, ...(this.otherHolders.get(row) ?? [])].map((user) => this.sighting(user));
    });
  }

  add(fact: UserFact): void {
    const row = this.keys.intern(fact.key);
    if (this.columns.mergeIfAlike(row, fact)) return;
    const known = this.columns.has(row) ? this.columns.get(row, fact.key) : undefined;
    this.columns.set(row, known ? mergeUsers(known, fact) : fact, known);
  }

  /** Once every fact is in: finds who is meant by each row. */
  settle(): void {
    const { keys, owners, columns } = this;
    const rows = indexesWhere(keys.count, () => true);
    const handles = rows.filter((row) => keys.hasAfterColon(row, AT));
    if (handles.length > 0 || !this.marks.isEmpty)
      for (const row of rows) if (columns.has(row)) this.claim(row);
    this.meant = rows;
    for (const row of this.marks.isEmpty ? handles : rows.slice()) {
      const key = keys.at(row);
      this.meant[row] = this.rowOf(owners.keyOf(key));
      if (!isHandleKey(key)) continue;
      this.hasJoins ||= this.meant[row] !== row;
      if (this.holder.get(row) >= 0 && owners.hasChangedHands(key)) this.changedHands.add(row);
    }
    this.standing = new Uint8Array(keys.count);
    for (let row = 0; row < keys.count; row++) if (columns.has(row)) this.describe(row);
  }

  /** The row of whoever was meant by a row at a time, or -1 when they are gone. NaN stands for most recently. */
  meantBy(row: number, timeMs = Number.NaN): number {
    if (row < 0) return -1;
    if (this.changedHands.size === 0 || !this.changedHands.has(row) || Number.isNaN(timeMs))
      return this.meant[row];
    return this.rowOf(this.owners.keyOf(this.keys.at(row), timeMs));
  }

  /** A user whom nothing describes is in the corpus for as long as something refers to them. */
  keep(row: number): void {
    if (row >= 0) this.standing[row] = 1;
  }

  /** `order` gives the row of each user, and `indexOf` the user of each row that was kept. */
  build(): { users: Users; order: Int32Array; indexOf: Int32Array } {
    const order = this.keys.sort(indexesWhere(this.keys.count, (row) => this.standing[row] === 1));
    // The others show just what their row holds.
    const merged = (row: number) =>
      this.joined.has(row) || this.columns.isRenamed(row) || this.keys.hasAfterColon(row, AT)
        ? this.shown(row)
        : undefined;
    const users = { count: order.length, keys: this.keys.take(order), ...this.columns.shown(order, merged) };
    return { users, order, indexOf: renumbering(order, this.keys.count) };
  }

  shown(row: number): UserFact {
    const user = this.sighting(row);
    if (isHandleKey(user.key)) return { ...user, handle: user.handle ?? idOf(user.key).slice(1) };
    return joinUsers(user, this.joined.get(row)?.map((other) => this.sighting(other)) ?? []);
  }

  /** What was said of those who are not gone. */
  *sightings(): Generator<UserFact> {
    for (let row = 0; row < this.standing.length; row++) if (this.standing[row]) yield* this.sightingsOf(row);
  }

  sightingsOf(row: number): UserFact[] {
    const rows = [...(this.columns.has(row) ? [row] : []), ...(this.joined.get(row) ?? [])];
    return rows.map((described) => this.sighting(described));
  }

  private sighting(row: number): UserFact {
    return this.columns.get(row, this.keys.at(row));
  }

  private rowOf(key: string | undefined): number {
    return key === undefined ? -1 : this.keys.find(key);
  }

  private claim(row: number): void {
    const user = this.sighting(row);
    this.owners.spreadDelete(user);
    for (const handle of handleKeysOf(user).map((handleKey) => this.keys.find(handleKey))) {
      if (handle < 0) continue;
      if (this.holder.get(handle) < 0) this.holder.set(handle, row);
      else if (!this.otherHolders.get(handle)?.push(row)) this.otherHolders.set(handle, [row]);
    }
  }

  private describe(row: number): void {
    const owner = this.changedHands.has(row)
      ? this.rowOf(this.owners.ofUser(this.sighting(row)))
      : this.meant[row];
    this.keep(owner);
    if (owner >= 0 && owner !== row && !this.joined.get(owner)?.push(row)) this.joined.set(owner, [row]);
  }
}
