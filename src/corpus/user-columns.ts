import type { HandleSpan, UserFact } from '../model/facts.ts';
import { handlesOf } from '../model/merge.ts';
import { Column, NumberColumn } from './arrays.ts';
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
