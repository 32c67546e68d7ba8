// Each write records the keys that it touched, so that a reader can catch up without reading the whole graph.
import { int } from 'neo4j-driver';
import type { Store, Transaction } from './store.ts';

const KEPT_WRITES = 64;
const MAX_KEYS = 30_000;

/** A user's key also stands for those whom they follow, and a post's for its likes and its answers. */
export interface TouchedKeys {
  users: string[];
  posts: string[];
}

/** What one transaction touched. Until `begin`, that may be anything. */
export class Touched {
  private readonly users = new Set<string>();
  private readonly posts = new Set<string>();
  private isKnown = false;
  private isEverything = false;
  private forgets = false;

  get isNothing(): boolean {
    return this.isKnown && !this.isEverything && this.users.size + this.posts.size === 0;
  }

  begin(): this {
    this.isKnown = true;
    return this;
  }

  addUsers(keys: string[]): void {
    for (const key of keys) this.users.add(key);
  }

  addPosts(keys: string[]): void {
    for (const key of keys) this.posts.add(key);
  }

  addEverything(): void {
    this.isEverything = true;
  }

  /** For when keys must leave the graph, and so these records too. */
  forgetEarlier(): void {
    this.forgets = this.isEverything = true;
  }

  /** `number` counts the writes, which take the nodes in turn. */
  async save(graph: Transaction, number: number, previous: string, stamp: string): Promise<void> {
    if (this.forgets)
      await graph.run("MATCH (write:Swaygraph) WHERE write.name STARTS WITH 'write ' DELETE write");
    if (!this.isKnown || this.isEverything || this.users.size + this.posts.size > MAX_KEYS) return;
    const keys = JSON.stringify({ users: [...this.users], posts: [...this.posts] });
    const fields = { name: `write ${number % KEPT_WRITES}`, number: int(number), previous, stamp, keys };
    await graph.run('MERGE (write:Swaygraph {name: $fields.name}) SET write = $fields', { fields });
  }
}

/** What may differ between the data at two stamps. Undefined when that is unknown, as after an analyst's write. */
export async function touchedBetween(
  store: Store,
  earlier: string,
  later: string,
): Promise<TouchedKeys | undefined> {
  const writes = await store.query<{ previous: string; stamp: string }>(
    'MATCH (write:Swaygraph) WHERE write.keys IS NOT NULL RETURN write.previous AS previous, write.stamp AS stamp',
  );
  const stamps: string[] = [];
  for (let stamp = later; stamp !== earlier; ) {
    const write = writes.find((known) => known.stamp === stamp);
    if (!write) return undefined;
    stamps.push(stamp);
    stamp = write.previous;
  }
  const rows = await store.query<{ keys: string }>(
    'MATCH (write:Swaygraph) WHERE write.stamp IN $stamps AND write.keys IS NOT NULL RETURN write.keys AS keys',
    { stamps },
  );
  if (rows.length < stamps.length) return undefined;
  const parts: TouchedKeys[] = rows.map(({ keys }) => JSON.parse(keys));
  const all = (field: keyof TouchedKeys) => [...new Set(parts.flatMap((part) => part[field]))];
  return { users: all('users'), posts: all('posts') };
}
