// What the rules need to know of the graph, read as far as one batch needs it.
import type { Fact, UserFact } from '../../model/facts.ts';
import { FormerKeys } from '../../model/former-keys.ts';
import { isHandleKey } from '../../model/keys.ts';
import { Marks, markDigest, markedKeysOf } from '../../model/marks.ts';
import { handleKeysOf, Owners } from '../../model/owners.ts';
import { userKeysOf, withPosts } from '../../model/references.ts';
import type { UserNode } from '../node-fields.ts';
import { markDetail, rowsFor } from '../read.ts';
import { importIds, list, type Row, text, toUser } from '../rows.ts';
import { cypherFile } from '../statements.ts';
import type { GraphTransaction } from '../transaction.ts';

export class Known {
  readonly graph: GraphTransaction;
  readonly marks = new Marks();
  readonly formerKeys = new FormerKeys();
  readonly userNodes = new Map<string, UserNode>();
  /** What was said of each id or handle. */
  readonly users = new Map<string, UserFact>();
  readonly owners = new Owners(this.marks, (handleKey) => this.holdersOf(handleKey));
  private readonly holders = new Map<string, Set<string>>();
  private readonly asked = {
    marks: new Set<string>(),
    users: new Set<string>(),
    formerKeys: new Set<string>(),
  };

  constructor(graph: GraphTransaction) {
    this.graph = graph;
  }

  /** Reads what bears on these facts, and returns them under the posts' current keys. */
  async prepare<T extends Fact>(facts: T[]): Promise<T[]> {
    await this.readFormerKeys(facts);
    const current = this.formerKeys.isEmpty
      ? facts
      : facts.map((fact) => withPosts(fact, this.formerKeys.current));
    await Promise.all([
      this.readMarks(current),
      this.readUsers(current.flatMap(userKeysOf).filter(isHandleKey)),
    ]);
    return current;
  }

  async readMarks(facts: Fact[]): Promise<void> {
    if (!this.graph.hasMarks) return;
    const wanted = new Map<string, ReturnType<typeof markedKeysOf>[number]>();
    for (const [target, key] of facts.flatMap(markedKeysOf)) {
      if (isNew(this.asked.marks, `${target} ${key}`)) wanted.set(markDigest(target, key), [target, key]);
    }
    const rows = await rowsFor(
      this.graph,
      wanted.keys(),
      'MATCH (mark:Deleted {digest: key}) RETURN key, mark.detail',
    );
    for (const [digest, detail] of rows) {
      const [target, key] = wanted.get(digest as string) as ReturnType<typeof markedKeysOf>[number];
      this.marks.restore(target, key, markDetail(detail));
    }
  }

  async readFormerKeys(facts: Fact[]): Promise<void> {
    if (!this.graph.hasFormerIds) return;
    let keys = facts.flatMap(markedKeysOf).flatMap(([target, key]) => (target === 'post' ? key : []));
    while (keys.length > 0) {
      const wanted = keys.filter((key) => isNew(this.asked.formerKeys, key));
      const rows = await rowsFor(
        this.graph,
        wanted,
        'MATCH (former:FormerId {key: key}) RETURN key, former.post',
      );
      for (const [former, key] of rows as string[][]) this.formerKeys.add(former, key);
      keys = rows.map(([, key]) => key as string);
    }
  }

  /** For a handle, that is also everyone who has had it. */
  async readUsers(keys: string[]): Promise<void> {
    const wanted = keys.filter((key) => isNew(this.asked.users, key));
    const columns = `${cypherFile('store/user-row')}, user.imports, user.sightings`;
    const found = await Promise.all([
      rowsFor(this.graph, wanted, `MATCH (user:User {key: key})\n${columns}`),
      rowsFor(this.graph, wanted.filter(isHandleKey), `${cypherFile('store/find-handle-holders')}${columns}`),
    ]);
    for (const row of found.flat()) if (!this.userNodes.has(row[0] as string)) this.addUserNode(row);
  }

  setUser(key: string, user: UserFact | undefined): void {
    const known = this.users.get(key);
    for (const handleKey of known ? handleKeysOf(known) : []) this.holders.get(handleKey)?.delete(key);
    if (!user) return void this.users.delete(key);
    this.users.set(key, user);
    for (const handleKey of handleKeysOf(user))
      this.holders.set(handleKey, (this.holders.get(handleKey) ?? new Set()).add(key));
  }

  holdersOf(handleKey: string): UserFact[] {
    return Array.from(this.holders.get(handleKey) ?? [], (key) => this.users.get(key) as UserFact);
  }

  private addUserNode(row: Row): void {
    const [imports, sightings] = row.slice(-2);
    const user = { ...toUser(row), imports: importIds(imports) };
    this.userNodes.set(user.key, { user, sightings: text(sightings) });
    // A user whom no import describes is only referred to.
    const described = user.imports?.length === 0 ? [] : [user];
    for (const seen of list<UserFact>(sightings) ?? described) this.setUser(seen.key, seen);
  }
}

export function isNew(seen: Set<string>, key: string): boolean {
  return seen.size < seen.add(key).size;
}
