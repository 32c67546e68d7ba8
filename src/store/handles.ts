// Joins users known only by handle to the users who have those handles.
import type { Fact } from '../model/facts.ts';
import { handleKeyOf, isHandleKey } from '../model/keys.ts';
import { userKeysOf, withUsers } from '../model/references.ts';
import { readUsers } from './read.ts';
import { cypherFile } from './statements.ts';
import type { Transaction } from './store.ts';

/** Joins the stored ones, and returns the facts with ids in place of every handle whose owner is known. */
export async function joinHandles(
  graph: Transaction,
  facts: Fact[],
  writeUsers: (facts: Fact[]) => Promise<void>,
): Promise<Fact[]> {
  const owners = new Map<string, string>();
  const claim = (handleKey: string, key: string) => {
    const known = owners.get(handleKey);
    if (known === undefined || key < known) owners.set(handleKey, key);
  };
  const asked = new Set<string>();
  for (const fact of facts) {
    if (fact.type === 'user' && fact.handle && !isHandleKey(fact.key))
      claim(handleKeyOf(fact.key, fact.handle), fact.key);
    for (const key of fact.type === 'delete' ? [fact.key] : userKeysOf(fact))
      if (isHandleKey(key)) asked.add(key);
  }
  const stubs = [...(await readUsers(graph, owners.keys())).values()];
  if (asked.size === 0 && stubs.length === 0) return facts;

  const { records } = await graph.run(cypherFile('store/find-handle-owners'), { handleKeys: [...asked] });
  for (const record of records) claim(record.get('handleKey'), record.get('owner'));
  const ownerOf = (key: string) => owners.get(key) ?? key;
  const joined = (fact: Fact) =>
    // The owner's own spelling of the handle stands.
    withUsers(fact.type === 'user' && owners.has(fact.key) ? { ...fact, handle: undefined } : fact, ownerOf);

  if (stubs.length > 0) {
    await writeUsers(stubs.map(joined));
    await graph.run(cypherFile('store/join-handles'), { joins: stubs.map(({ key }) => [key, ownerOf(key)]) });
  }
  return facts.map(joined);
}
