import type { Corpus } from '../../corpus/corpus.ts';
import { eachHandleKey } from '../../corpus/handle-keys.ts';
import type { History } from '../../corpus/history.ts';
import type { Patch } from '../../corpus/patch/index.ts';
import type { Table } from '../../corpus/patch/referrers.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import type { Fact } from '../../model/facts.ts';

export const TABLES: Table[] = ['users', 'posts'];

/** What a corpus in memory was settled from, by user and by post: a history, and the rows that were written since. */
export class Sightings {
  corpus: Corpus;
  /** Has the marks, the former keys and the pseudonym key as they are now. */
  latest: History;
  readonly base: History;
  /** As JSON text, which takes half the memory of the objects and gives the collector nothing to trace. */
  private readonly written = { users: new Map<string, string>(), posts: new Map<string, string>() };
  /** These two only grow: a stale entry costs a look, and changes no result. */
  private readonly linkOwners = new Map<string, string[]>();
  private holders?: Map<string, string[]>;

  constructor(base: History) {
    this.base = this.latest = base;
    this.corpus = base.corpus;
  }

  /** How many rows have been written since `base`. */
  get size(): number {
    return this.written.users.size + this.written.posts.size;
  }

  /** Those of a user or a post of the corpus, with the links that a patch counts as theirs. */
  of(table: Table, key: string): Fact[] {
    const text = this.written[table].get(key);
    if (text !== undefined) return JSON.parse(text);
    return factsAt(this.base, table, findString(this.base.corpus[table].keys, key));
  }

  /** Labels come last, as they are for the text that stands once every sighting is in. */
  *all(): Generator<Fact> {
    const labels: Fact[] = [];
    for (const table of TABLES) {
      for (const facts of this.rows(table)) {
        for (const fact of facts) {
          if (fact.type === 'label') labels.push(fact);
          else yield fact;
        }
      }
    }
    yield* labels;
  }

  /** The users with an id who have had a handle. */
  holdersOf(handleKey: string): string[] {
    if (!this.holders) {
      this.holders = new Map();
      this.addHolders(this.corpus);
    }
    return this.holders.get(handleKey) ?? [];
  }

  /** The followers or the liked posts whose links have this key. */
  ownersOfLink(type: 'follow' | 'like', key: string): string[] {
    const { keys } = this.base.corpus[type === 'follow' ? 'users' : 'posts'];
    const earlier = this.base.ownersOfLink(type, key).map((owner) => stringAt(keys, owner));
    return [...earlier, ...(this.linkOwners.get(`${type} ${key}`) ?? [])];
  }

  /** `history` is that of the patch's corpus, and `corpus` what the patch has made. */
  take(patch: Patch, history: History, corpus: Corpus): void {
    for (const table of TABLES) {
      for (const key of patch[table]) {
        const facts = factsAt(history, table, findString(history.corpus[table].keys, key));
        if (facts.length > 0 || findString(this.base.corpus[table].keys, key) >= 0)
          this.written[table].set(key, JSON.stringify(facts));
        else this.written[table].delete(key);
        for (const fact of facts)
          if ((fact.type === 'follow' || fact.type === 'like') && fact.key)
            addOnce(this.linkOwners, `${fact.type} ${fact.key}`, key);
      }
    }
    this.addHolders(history.corpus);
    this.latest = history;
    this.corpus = corpus;
  }

  private *rows(table: Table): Generator<Fact[]> {
    const { count, keys } = this.base.corpus[table];
    for (let row = 0; row < count; row++)
      if (!this.written[table].has(stringAt(keys, row))) yield factsAt(this.base, table, row);
    for (const text of this.written[table].values()) yield JSON.parse(text);
  }

  private addHolders({ users }: Corpus): void {
    if (this.holders)
      for (const [handleKey, user] of eachHandleKey(users)) addOnce(this.holders, handleKey, user);
  }
}

function factsAt(history: History, table: Table, row: number): Fact[] {
  if (row < 0) return [];
  if (table === 'users') return [...history.sightingsOfUser(row), ...history.linksOf('follow', row)];
  return [
    ...history.sightingsOfPost(row),
    ...history.linksOf('like', row),
    ...history.linksOf('answer', row),
  ];
}

export function addOnce(lists: Map<string, string[]>, name: string, value: string): void {
  const list = lists.get(name);
  if (!list) lists.set(name, [value]);
  else if (!list.includes(value)) list.push(value);
}
