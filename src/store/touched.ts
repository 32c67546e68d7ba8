// Each write records the keys that it touched, so that a reader can catch up without reading the whole graph.
import { int } from 'neo4j-driver';
import { keysFor, rowsFor } from './read.ts';
import type { Transaction } from './store.ts';

/** The newest records are kept, as far as both of these allow. */
const KEPT_WRITES = 2048;
const KEPT_KEYS = 250_000;
const TRIM_EVERY_WRITES = 16;
/** Deleting a person looks up every key that is kept, so it keeps fewer. */
const CHECKED_KEYS = 50_000;

/** A user's key also stands for those whom they follow, and a post's for its likes and its answers. */
export interface TouchedKeys {
  users: string[];
  posts: string[];
  /** The `keyChecksum` of keys that have left the graph, and may not be kept. */
  gone?: number[];
}

/** FNV-1a of a key's UTF-8. It is too short to name anyone, and a key that shares it is only read again. */
export function keyChecksum(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >> 2;
}

/** What one transaction touched. Until `begin`, that may be anything. */
export class Touched {
  private readonly users = new Set<string>();
  private readonly posts = new Set<string>();
  private isKnown = false;
  private isEverything = false;
  private forgets = false;

  get isNothing(): boolean {
    return this.isKnown && !this.isEverything && !this.forgets && this.users.size + this.posts.size === 0;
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

  /** For when a person is deleted: afterwards no record holds a key that the graph does not. */
  forgetGone(): void {
    this.forgets = true;
  }

  /** `number` counts the writes, which take the nodes in turn. */
  async save(graph: Transaction, number: number, previous: string, stamp: string): Promise<void> {
    const size = this.users.size + this.posts.size;
    if (this.isKnown && !this.isEverything && size <= KEPT_KEYS) {
      const keys = JSON.stringify({ users: [...this.users], posts: [...this.posts] });
      const name = `write ${number % KEPT_WRITES}`;
      const fields = { name, number: int(number), previous, stamp, keys, size };
      await graph.run('MERGE (write:Swaygraph {name: $fields.name}) SET write = $fields', { fields });
    }
    if (this.forgets) await hideGoneKeys(graph, await trim(graph, Math.max(size, CHECKED_KEYS)));
    else if (number % TRIM_EVERY_WRITES === 0) await trim(graph, KEPT_KEYS);
  }
}

/** Returns the names of the records that stay. */
async function trim(graph: Transaction, maxKeys: number): Promise<string[]> {
  const { records } = await graph.run(
    `MATCH (write:Swaygraph) WHERE write.name STARTS WITH 'write '
     RETURN write.name, coalesce(write.size, 0.0) ORDER BY write.number DESC`,
  );
  const kept: string[] = [];
  const dropped: string[] = [];
  let keys = 0;
  for (const record of records) {
    keys += record.get(1);
    (keys <= maxKeys ? kept : dropped).push(record.get(0));
  }
  await rowsFor(graph, dropped, 'MATCH (write:Swaygraph {name: key}) DELETE write FINISH');
  return kept;
}

async function hideGoneKeys(graph: Transaction, names: string[]): Promise<void> {
  const rows = await rowsFor(graph, names, 'MATCH (write:Swaygraph {name: key}) RETURN key, write.keys');
  const writes = rows.map(([name, keys]) => ({ name, ...(JSON.parse(keys as string) as TouchedKeys) }));
  const absent = async (field: 'users' | 'posts', label: string) => {
    const keys = new Set(writes.flatMap((write) => write[field]));
    return new Set(
      await keysFor(graph, keys, `WITH key WHERE NOT EXISTS { (:${label} {key: key}) } RETURN key`),
    );
  };
  const [goneUsers, gonePosts] = await Promise.all([absent('users', 'User'), absent('posts', 'Tweet')]);
  const changed = writes.flatMap(({ name, users, posts, gone = [] }) => {
    const hidden = [
      ...users.filter((key) => goneUsers.has(key)),
      ...posts.filter((key) => gonePosts.has(key)),
    ];
    if (hidden.length === 0) return [];
    const keys: TouchedKeys = {
      users: users.filter((key) => !goneUsers.has(key)),
      posts: posts.filter((key) => !gonePosts.has(key)),
      gone: [...gone, ...hidden.map((key) => keyChecksum(Buffer.from(key)))],
    };
    return [[name, JSON.stringify(keys)]];
  });
  await rowsFor(graph, changed, 'MATCH (write:Swaygraph {name: key[0]}) SET write.keys = key[1] FINISH');
}
