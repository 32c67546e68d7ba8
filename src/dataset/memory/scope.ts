// The users and posts that a write bears on. An open one is settled again, from its sightings and the new facts.
import { eachReferrer, type Table } from '../../corpus/patch/referrers.ts';
import { rowsOf } from '../../corpus/patch/splice.ts';
import { findString, lowerBound, stringAt } from '../../corpus/strings.ts';
import type { Fact } from '../../model/facts.ts';
import { isHandleKey, postPrefixOf } from '../../model/keys.ts';
import { handleKeysOf } from '../../model/owners.ts';
import { postKeysOf, userKeysOf } from '../../model/references.ts';
import { baseKeyOf } from '../../model/shared-ids.ts';
import { addOnce, type Sightings } from './sightings.ts';

export class Scope {
  /** The sightings of each open key. */
  readonly open = { users: new Map<string, Fact[]>(), posts: new Map<string, Fact[]>() };
  /** Users who tell what a handle means, and are not changed themselves. */
  readonly context = new Map<string, Fact[]>();
  private readonly held: Sightings;
  /** From a user to the handles that the new facts give them, and back. */
  private readonly newNames = new Map<string, string[]>();

  constructor(held: Sightings, facts: Fact[]) {
    this.held = held;
    for (const user of facts.filter((fact) => fact.type === 'user')) {
      for (const handleKey of handleKeysOf(user)) {
        addOnce(this.newNames, user.key, handleKey);
        addOnce(this.newNames, handleKey, user.key);
      }
    }
    const disputed = new Set(facts.flatMap((fact) => this.openFor(fact)));
    for (const fact of facts) this.addContext(fact);
    for (const user of disputed) for (const post of this.postsFrom(postPrefixOf(user))) this.openPost(post);
    this.openReferrers('users', [...disputed]);
  }

  get size(): number {
    return this.open.users.size + this.open.posts.size;
  }

  /** With everyone who has shared a handle with them. Returns all their ids and handles. */
  openUser(key: string): string[] {
    const names = new Set([key]);
    for (const name of names) {
      const facts = this.openRow('users', name);
      const known = isHandleKey(name)
        ? this.held.holdersOf(name)
        : facts.flatMap((fact) => (fact.type === 'user' ? handleKeysOf(fact) : []));
      for (const other of [...known, ...(this.newNames.get(name) ?? [])]) names.add(other);
    }
    return [...names];
  }

  /** Under its current key too, and with the posts that share its id. */
  openPost(key: string): void {
    for (const base of [key, this.held.latest.formerKeys.current(key)].map(baseKeyOf))
      if (!this.open.posts.has(base)) for (const post of this.sharing(base)) this.openRow('posts', post);
  }

  /** The keys that the posts with one id may have. */
  sharing(base: string): string[] {
    return [base, ...this.postsFrom(`${base}~`).filter((key) => baseKeyOf(key) === base)];
  }

  /** With `isOneEnough`, only the first that is not open yet for each key. */
  openReferrers(of: Table, keys: string[], isOneEnough = false): void {
    const { corpus } = this.held;
    const done = new Set<number>();
    eachReferrer(corpus, of, rowsOf(corpus[of].keys, keys), (target, table, row) => {
      if (done.has(target)) return;
      const key = stringAt(corpus[table].keys, row);
      if (this.open[table].has(key)) return;
      if (isOneEnough) done.add(target);
      if (table === 'users') this.openUser(key);
      else this.openPost(key);
    });
  }

  /** Returns the ids and handles that may now mean someone else, or nobody. */
  private openFor(fact: Fact): string[] {
    if (fact.type === 'user') return this.disputedAmong(this.openUser(fact.key));
    if (fact.type === 'account' || (fact.type === 'delete' && fact.target === 'user')) {
      const names = this.openUser(fact.key);
      return fact.type === 'account' && fact.active ? this.disputedAmong(names) : names;
    }
    if (fact.type === 'post') for (const key of [fact.key, ...(fact.formerKeys ?? [])]) this.openPost(key);
    else if (fact.type === 'follow') this.openUser(fact.follower);
    else if (fact.type === 'like' || fact.type === 'label') this.openPost(fact.post);
    else if (fact.type === 'answer') this.openPost(fact.from);
    else if (fact.type === 'delete' && fact.target === 'post') this.openPost(fact.key);
    else if (fact.type === 'delete' && fact.target === 'like')
      for (const post of this.held.ownersOfLink('like', fact.key)) this.openPost(post);
    else if (fact.type === 'delete')
      for (const user of this.held.ownersOfLink('follow', fact.key)) this.openUser(user);
    return [];
  }

  private disputedAmong(names: string[]): string[] {
    const { corpus, latest } = this.held;
    const users = names.filter((name) => !isHandleKey(name) || findString(corpus.users.keys, name) >= 0);
    return users.length > 1 || names.some((name) => latest.marks.get('user', name)) ? names : [];
  }

  private openRow(table: Table, key: string): Fact[] {
    const known = this.open[table].get(key);
    if (known) return known;
    const facts = this.held.of(table, key);
    this.open[table].set(key, facts);
    for (const fact of facts) this.addContext(fact);
    return facts;
  }

  private addContext(fact: Fact): void {
    const { marks, formerKeys } = this.held.latest;
    for (const handleKey of userKeysOf(fact).filter(isHandleKey)) {
      for (const user of this.held.holdersOf(handleKey).filter((key) => !this.context.has(key))) {
        const isOwn = (seen: Fact) => seen.type === 'user' && seen.key === user;
        this.context.set(user, this.held.of('users', user).filter(isOwn));
      }
    }
    // Where one author's post with an id is deleted, it takes the others' to tell what the id means.
    for (const key of marks.isEmpty ? [] : postKeysOf(fact))
      if (marks.get('post', baseKeyOf(formerKeys.current(key)))?.length) this.openPost(key);
  }

  private postsFrom(prefix: string): string[] {
    const { keys, count } = this.held.corpus.posts;
    const found: string[] = [];
    for (let post = lowerBound(keys, prefix); post < count && stringAt(keys, post).startsWith(prefix); post++)
      found.push(stringAt(keys, post));
    return found;
  }
}
