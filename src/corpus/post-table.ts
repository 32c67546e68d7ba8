import type { LabelFact, PostFact } from '../model/facts.ts';
import type { FormerKeys } from '../model/former-keys.ts';
import type { Marks } from '../model/marks.ts';
import { mergePosts } from '../model/merge.ts';
import { postKeysOf, userKeysOf, withPosts } from '../model/references.ts';
import { type SettledPost, settlePosts } from '../model/settle.ts';
import { addSighting } from '../model/shared-ids.ts';
import { indexesWhere } from './arrays.ts';
import { LabelTable } from './label-table.ts';
import { PostColumns } from './post-columns.ts';
import type { UserTable } from './user-table.ts';

/**
 * The posts of a corpus while it is being built. Nearly all need only their columns. Those that are edited,
 * deleted, renamed or share an id are taken out again, and go through `settlePosts`.
 */
export class PostTable {
  readonly columns: PostColumns;
  readonly labels = new LabelTable();
  private readonly users: UserTable;
  private readonly marks: Marks;
  private readonly formerKeys: FormerKeys;
  /** Sightings that their row could not take. */
  private readonly aside = new Map<number, PostFact[]>();

  constructor(users: UserTable, marks: Marks, formerKeys: FormerKeys) {
    this.columns = new PostColumns(users.keys);
    this.users = users;
    this.marks = marks;
    this.formerKeys = formerKeys;
  }

  add(fact: PostFact): void {
    const row = this.columns.keys.intern(fact.key);
    if (fact.formerKeys) for (const former of fact.formerKeys) this.formerKeys.add(former, fact.key);
    if (fact.labels) this.labels.set(row, fact.labels, fact.text);
    if (this.columns.takes(row, fact)) return void this.columns.add(row, fact);
    for (const key of userKeysOf(fact)) this.users.keys.intern(key);
    for (const key of postKeysOf(fact)) this.columns.keys.intern(key);
    if (this.aside.has(row)) addSighting(this.aside.get(row) as PostFact[], fact);
    else this.aside.set(row, [fact]);
  }

  label(fact: LabelFact): void {
    const row = this.columns.keys.intern(this.formerKeys.current(fact.post));
    this.labels.add(row, fact, this.textSoFar(row));
  }

  /** Once the users are settled. Returns the posts that went through `settlePosts`, by the key that they were given. */
  settle(): Map<string, SettledPost[]> {
    const { columns, marks, formerKeys } = this;
    const sightings = new Map<string, PostFact[]>();
    let settled = new Map<string, SettledPost[]>();
    formerKeys.spreadDeletes(marks);
    for (let rows = this.unsettledRows(); rows.length > 0; rows = this.repostsOfGone()) {
      const removed = columns.remove(rows);
      for (const row of rows) {
        const key = formerKeys.current(columns.keys.at(row));
        const known = sightings.get(key) ?? [];
        for (const seen of [removed.get(row) ?? [], this.aside.get(row) ?? []].flat())
          addSighting(known, withPosts(seen, formerKeys.current));
        sightings.set(key, known);
      }
      this.aside.clear();
      settled = settlePosts(sightings, { marks, owners: this.users.owners });
    }
    for (const posts of settled.values())
      for (const { post } of posts) columns.add(columns.keys.intern(post.key), post);
    return settled;
  }

  /** For each row, the row that a reference to it means. `isGone` is of that row. */
  targets(): { rowOf: Int32Array; isGone: Uint8Array } {
    const { marks, formerKeys } = this;
    const { keys } = this.columns;
    const rowOf = indexesWhere(keys.count, () => true);
    const isGone = new Uint8Array(rowOf.length);
    if (marks.isEmpty && formerKeys.isEmpty) return { rowOf, isGone };
    for (let row = 0; row < rowOf.length; row++) {
      if (this.columns.has(row)) continue;
      const given = keys.at(row);
      const key = formerKeys.current(given);
      if (marks.fateOfPost(key)) isGone[row] = 1;
      if (isGone[row] || key !== given) rowOf[row] = keys.intern(marks.placeholderKey(key));
    }
    return { rowOf, isGone };
  }

  private unsettledRows(): Int32Array {
    const { columns, marks, users } = this;
    const { keys, author, timeMs } = columns;
    const rows = new Set(this.aside.keys());
    for (const [former, key] of this.formerKeys) {
      const [row, current] = [keys.find(former), keys.intern(key)];
      if (row >= 0 && columns.has(row)) rows.add(row).add(current);
    }
    for (let row = 0; row < keys.count && !marks.isEmpty; row++) {
      const key = keys.at(row);
      const hasGoneAuthor = author.get(row) >= 0 && users.meantBy(author.get(row), timeMs.get(row)) < 0;
      if (hasGoneAuthor || marks.get('post', key) || marks.fateOfKey(key)) rows.add(row);
    }
    return Int32Array.from(rows);
  }

  private repostsOfGone(): Int32Array {
    const { repostOf } = this.columns;
    return indexesWhere(this.marks.isEmpty ? 0 : repostOf.length, (row) => {
      const original = repostOf.name(row);
      return original !== undefined && this.marks.fateOfPost(this.formerKeys.current(original)) !== undefined;
    });
  }

  /** Undefined when the row may hold the posts of several authors. */
  private textSoFar(row: number): string | undefined {
    const { texts, editedMs, author } = this.columns;
    const [other, ...more] = this.aside.get(row) ?? [];
    if (!other) return texts.get(row);
    if (more.length > 0 || other.author !== author.name(row)) return undefined;
    return mergePosts(other, { ...other, text: texts.get(row), editedMs: editedMs.known(row) }).text;
  }
}
