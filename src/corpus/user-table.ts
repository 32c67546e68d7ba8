import type { UserFact } from '../model/facts.ts';
import { handleKeyOf, isHandleKey } from '../model/keys.ts';
import { indexesWhere, int32Column, MaxColumn } from './arrays.ts';
import type { Users } from './corpus.ts';
import { Interner } from './interner.ts';
import { renumbering } from './renumber.ts';
import { TextColumn } from './text-column.ts';

/** The users of a corpus while it is being built. */
export class UserTable {
  readonly keys = new Interner();
  private readonly handles = new TextColumn();
  private readonly names = new TextColumn();
  private readonly counts = {
    followers: new MaxColumn(),
    following: new MaxColumn(),
    posts: new MaxColumn(),
  };
  private readonly handleKeys = new Interner();
  /** For each of `handleKeys`, the user with an id who has that handle. */
  private readonly owners = int32Column(-1);
  private readonly deleted = new Set<number>();

  add(fact: UserFact): void {
    const user = this.keys.intern(fact.key);
    this.handles.offer(user, fact.handle);
    this.names.offer(user, fact.name);
    this.counts.followers.offer(user, fact.followers);
    this.counts.following.offer(user, fact.following);
    this.counts.posts.offer(user, fact.posts);
    if (fact.handle === undefined || isHandleKey(fact.key)) return;
    const handle = this.handleKeys.intern(handleKeyOf(fact.key, fact.handle));
    const owner = this.owners.get(handle);
    if (owner < 0 || (owner !== user && fact.key < this.keys.at(owner))) this.owners.set(handle, user);
  }

  delete(key: string): void {
    this.deleted.add(this.keys.intern(key));
  }

  /** `indexOf` maps the numbers of `keys` to final ones, and a deleted user to -1. */
  build(): { users: Users; indexOf: Int32Array } {
    const joined = Int32Array.from({ length: this.keys.count }, (_, user) => this.join(user));
    const deleted = new Set(Array.from(this.deleted, (user) => joined[user]));
    const order = this.keys.sort(
      indexesWhere(joined.length, (user) => joined[user] === user && !deleted.has(user)),
    );
    const indexOf = renumbering(order, joined.length);
    const users = {
      count: order.length,
      keys: this.keys.take(order),
      handles: this.handles.take(order),
      formerHandles: new TextColumn().take(order),
      names: this.names.take(order),
      followers: this.counts.followers.take(order),
      following: this.counts.following.take(order),
      posts: this.counts.posts.take(order),
    };
    return { users, indexOf: joined.map((user) => indexOf[user]) };
  }

  /** Folds a user known only by handle into that handle's owner, and returns whichever stands for them. */
  private join(user: number): number {
    const key = this.keys.at(user);
    if (!isHandleKey(key)) return user;
    const owner = this.owners.get(this.handleKeys.intern(key));
    if (owner < 0) {
      this.handles.offer(user, key.slice(key.indexOf('@') + 1));
      return user;
    }
    this.names.offer(owner, this.names.get(user));
    for (const column of Object.values(this.counts)) column.offer(owner, column.get(user));
    return owner;
  }
}
