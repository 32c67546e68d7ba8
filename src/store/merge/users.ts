import type { Fact, UserFact } from '../../model/facts.ts';
import { compareKeys, isHandleKey } from '../../model/keys.ts';
import { mergeUsers } from '../../model/merge.ts';
import { handleKeysOf, joinUsers } from '../../model/owners.ts';
import { changedFields, type UserNode, userFields } from '../node-fields.ts';
import { rowsFor } from '../read.ts';
import { cypherFile } from '../statements.ts';
import type { Known } from './known.ts';
import type { Review } from './review.ts';

export interface MergedUsers {
  changed: string[];
  /** Gone, or a handle that has found its owner. Their nodes go last, once their posts and links are settled. */
  removed: string[];
  /** Users of whom some posts and links, named by a handle, may now be someone else's. */
  disputed: string[];
}

/** Writes the users that the facts or the review name, and those who share a handle with them. */
export async function mergeUsersInto(known: Known, facts: Fact[], review: Review): Promise<MergedUsers> {
  const given = facts.filter((fact) => fact.type === 'user');
  await readRelated(known, [...review.users, ...given.flatMap((user) => [user.key, ...handleKeysOf(user)])]);
  const named = new Set([...review.users, ...given.map(({ key }) => key)]);
  const handles = new Set([...named].flatMap((key) => handlesAround(known, key)));
  for (const [key, user] of [...known.users]) known.setUser(key, review.keep(user));
  for (const user of given) {
    const stored = known.users.get(user.key);
    known.setUser(user.key, stored ? mergeUsers(stored, user) : user);
    for (const handleKey of handleKeysOf(user)) handles.add(handleKey);
  }
  await known.readMarks([...known.users.values()]);
  for (const user of known.users.values()) known.owners.spreadDelete(user);

  const nodes = settleUsers(known);
  const removed: string[] = [];
  for (const key of known.userNodes.keys()) {
    if (known.owners.keyOf(key) !== key) removed.push(key);
    else if (!nodes.has(key)) nodes.set(key, { user: referredUser(key) });
  }
  const contested = [...handles].filter((handleKey) => known.owners.hasChangedHands(handleKey));
  const disputed = [
    ...review.users,
    ...contested.flatMap((handleKey) => known.holdersOf(handleKey).map(({ key }) => key)),
  ];
  return { changed: await writeUsers(known, nodes, removed), removed, disputed };
}

export function referredUser(key: string): UserFact {
  return { type: 'user', key, imports: [] };
}

function handlesAround(known: Known, key: string): string[] {
  const user = known.users.get(key);
  return isHandleKey(key) ? [key] : user ? handleKeysOf(user) : [];
}

async function readRelated(known: Known, keys: string[]): Promise<void> {
  await known.readUsers(keys);
  for (let count = -1; count < known.users.size; ) {
    count = known.users.size;
    await known.readUsers([...known.users.keys()].flatMap((key) => handlesAround(known, key)));
  }
}

function settleUsers({ users, owners }: Known): Map<string, UserNode> {
  const joined = new Map<string, UserFact[]>();
  for (const user of users.values()) {
    const owner = owners.ofUser(user);
    if (owner) joined.set(owner, [...(joined.get(owner) ?? []), ...(owner === user.key ? [] : [user])]);
  }
  const nodes = new Map<string, UserNode>();
  for (const [key, others] of joined) nodes.set(key, userNodeOf(users.get(key) as UserFact, others));
  return nodes;
}

/** `others` are known by a handle that turned out to be this user's. */
export function userNodeOf(own: UserFact, others: UserFact[]): UserNode {
  const all = [own, ...others.sort((a, b) => compareKeys(a.key, b.key))];
  const sightings = others.length > 0 ? JSON.stringify(all.map((user) => mergeUsers(user, user))) : undefined;
  return { user: joinUsers(own, others), sightings };
}

async function writeUsers(
  { graph, userNodes }: Known,
  nodes: Map<string, UserNode>,
  removed: string[],
): Promise<string[]> {
  const rows = { created: [] as unknown[], changed: [] as unknown[] };
  const changed: string[] = [];
  const formerHandles = removed.map((key) => [key, [] as string[]]);
  const formerOf = (node?: UserNode) => (node ? handleKeysOf(node.user).slice(1) : []);
  for (const [key, node] of nodes) {
    const before = userNodes.get(key);
    const fields = changedFields(before ? userFields(before) : {}, userFields(node));
    if (!fields) continue;
    rows[before ? 'changed' : 'created'].push({ ...fields, key });
    if (node.user.imports?.length === 0 || Object.keys(fields).some((name) => name !== 'imports'))
      changed.push(key);
    if (`${formerOf(before)}` !== `${formerOf(node)}`) formerHandles.push([key, formerOf(node)]);
  }
  if (rows.created.length + rows.changed.length > 0) await graph.run(cypherFile('store/write-users'), rows);
  await rowsFor(graph, formerHandles, cypherFile('store/write-former-handles'));
  for (const [key, node] of nodes) userNodes.set(key, node);
  return changed;
}
