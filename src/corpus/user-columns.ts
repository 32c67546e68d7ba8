import type { HandleSpan, UserFact } from '../model/facts.ts';
import { handlesOf } from '../model/merge.ts';
import { COUNTS, type FactRows } from '../model/packed-facts.ts';
import { Column, indexesWhere, NumberColumn, sharedArray } from './arrays.ts';
import type { Users } from './corpus.ts';
import { ImportsColumn } from './imports-column.ts';
import { TextColumn } from './text-column.ts';

/** One fact for each user, without an object for each. */
export class UserColumns {
  private readonly described = new Column<Uint8Array>(Uint8Array);
  private readonly handle = new TextColumn();
  private readonly firstMs = new NumberColumn();
  private readonly lastMs = new NumberColumn();
  /** The few users whose handles do not fit the three columns above. */
  private readonly renamed = new Map<number, HandleSpan[]>();
  private readonly name = new TextColumn();
  private readonly seenMs = new NumberColumn();
  private readonly followers = new NumberColumn();
  private readonly following = new NumberColumn();
  private readonly posts = new NumberColumn();
  private readonly imports = new ImportsColumn();

  has(row: number): boolean {
    return this.described.get(row) === 1;
  }

  get(row: number, key: string): UserFact {
    const handle = this.handle.get(row);
    const only = handle ? [{ handle, firstMs: this.firstMs.known(row), lastMs: this.lastMs.known(row) }] : [];
    return {
      type: 'user',
      key,
      handle,
      handles: this.renamed.get(row) ?? only,
      name: this.name.get(row),
      seenMs: this.seenMs.known(row),
      followers: this.followers.known(row),
      following: this.following.known(row),
      posts: this.posts.known(row),
      imports: this.imports.get(row),
    };
  }

  isRenamed(row: number): boolean {
    return this.renamed.has(row);
  }

  /** `mergeUsers` in place, for the usual repeat: one that gives no other handle or name. False for any other. */
  mergeIfAlike(row: number, user: UserFact): boolean {
    if (!this.has(row) || user.handles || this.renamed.has(row)) return false;
    const { handle, name, seenMs } = user;
    if (handle === undefined || !this.handle.holds(row, handle)) return false;
    if (name !== undefined && !this.name.holds(row, name)) return false;
    if (seenMs !== undefined && !(this.firstMs.get(row) <= seenMs)) this.firstMs.set(row, seenMs);
    this.lastMs.keepLargest(row, seenMs);
    if (name !== undefined) this.seenMs.keepLargest(row, seenMs);
    else if (!this.name.has(row)) this.seenMs.unset(row);
    this.followers.keepLargest(row, user.followers);
    this.following.keepLargest(row, user.following);
    this.posts.keepLargest(row, user.posts);
    this.imports.add(row, user.imports);
    return true;
  }

  /** The columns of a corpus whose users are these rows, or what `merged` gives for a row. */
  shown(rows: Int32Array, merged: (row: number) => UserFact | undefined): Omit<Users, 'count' | 'keys'> {
    const [handles, formerHandles, names] = [0, 1, 2].map(() => new TextColumn());
    const [followers, following, posts] = [0, 1, 2].map(() => sharedArray(Float64Array, rows.length));
    rows.forEach((row, index) => {
      const user = merged(row);
      if (user) {
        const former = handlesOf(user).slice(1);
        handles.set(index, user.handle);
        names.set(index, user.name);
        if (former.length > 0) formerHandles.set(index, former.map(({ handle }) => handle).join('\n'));
      } else {
        handles.copy(index, this.handle, row);
        names.copy(index, this.name, row);
      }
      followers[index] = user ? (user.followers ?? Number.NaN) : this.followers.get(row);
      following[index] = user ? (user.following ?? Number.NaN) : this.following.get(row);
      posts[index] = user ? (user.posts ?? Number.NaN) : this.posts.get(row);
    });
    const all = indexesWhere(rows.length, () => true);
    const texts = {
      handles: handles.take(all),
      formerHandles: formerHandles.take(all),
      names: names.take(all),
    };
    return { ...texts, followers, following, posts };
  }

  /** `set`, for a row that holds nothing yet. */
  setPacked(row: number, rows: FactRows, at: number, imports: number[] | undefined): void {
    const { first, timeMs, counts } = rows;
    this.described.set(row, 1);
    this.handle.setFrom(row, rows, first[at] + 1);
    this.name.setFrom(row, rows, first[at] + 2);
    if (this.handle.has(row)) {
      this.firstMs.keepLargest(row, timeMs[at]);
      this.lastMs.keepLargest(row, timeMs[at]);
    }
    this.seenMs.keepLargest(row, timeMs[at]);
    this.followers.keepLargest(row, counts[COUNTS * at]);
    this.following.keepLargest(row, counts[COUNTS * at + 1]);
    this.posts.keepLargest(row, counts[COUNTS * at + 2]);
    this.imports.set(row, imports);
  }

  /** `before` is what the row holds, so that an unchanged text is not stored again. */
  set(row: number, user: UserFact, before?: UserFact): void {
    const spans = handlesOf(user);
    this.described.set(row, 1);
    if (user.handle !== before?.handle) this.handle.set(row, user.handle);
    if (user.name !== before?.name) this.name.set(row, user.name);
    if (spans.length > 1 || spans[0]?.isFormer) this.renamed.set(row, spans);
    else if (before) this.renamed.delete(row);
    this.firstMs.put(row, spans[0]?.firstMs);
    this.lastMs.put(row, spans[0]?.lastMs);
    this.seenMs.put(row, user.seenMs);
    this.followers.put(row, user.followers);
    this.following.put(row, user.following);
    this.posts.put(row, user.posts);
    this.imports.set(row, user.imports);
  }
}
