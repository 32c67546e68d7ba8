// What is deleted stays deleted: a digest of its key is kept, so that an old file cannot bring it back.
import { createHash } from 'node:crypto';
import type { Fact } from '../model/facts.ts';
import { handleKeyOf } from '../model/keys.ts';
import type { DeleteTarget } from '../model/records.ts';
import { postKeysOf, userKeysOf } from '../model/references.ts';
import type { GraphTransaction } from './schema.ts';
import { cypherFile } from './statements.ts';

type Keys = Record<DeleteTarget, Set<string>>;

function noKeys(): Keys {
  return { post: new Set(), user: new Set(), follow: new Set(), like: new Set() };
}

/** Carries out the deletes among the facts, and returns the others less whatever is deleted. */
export async function honourDeletes(
  graph: GraphTransaction,
  facts: Fact[],
  beforeRemoving: (posts: string[]) => Promise<void>,
): Promise<Fact[]> {
  if (!graph.hasDeleted && !facts.some(({ type }) => type === 'delete')) return facts;
  const deleted = await findDeleted(graph, facts);
  const fresh = noKeys();
  const add = (target: DeleteTarget, key: string) => {
    if (!deleted[target].has(key)) fresh[target].add(key);
    deleted[target].add(key);
  };
  for (const fact of facts) if (fact.type === 'delete') add(fact.target, fact.key);

  for (const fact of facts) {
    if (fact.type === 'user' && fact.handle && deleted.user.has(fact.key))
      add('user', handleKeyOf(fact.key, fact.handle));
  }
  if (fresh.user.size > 0) {
    const { records } = await graph.run(cypherFile('store/delete-users'), { keys: [...fresh.user] });
    for (const record of records) {
      if (record.get('handleKey')) add('user', record.get('handleKey'));
      for (const key of record.get('posts')) add('post', key);
    }
  }
  const posts = facts.filter((fact) => fact.type === 'post');
  for (const { key, author } of posts) if (author && deleted.user.has(author)) add('post', key);
  for (const { key, repostOf } of posts) if (repostOf && deleted.post.has(repostOf)) add('post', key);
  if (fresh.post.size > 0) {
    await beforeRemoving([...fresh.post]);
    const { records } = await graph.run(cypherFile('store/delete-posts'), { keys: [...fresh.post] });
    for (const key of records[0].get('keys')) add('post', key);
  }
  if (fresh.follow.size + fresh.like.size > 0) {
    await graph.run(cypherFile('store/delete-links'), { follows: [...fresh.follow], likes: [...fresh.like] });
  }
  const digests = [...digestsOf(fresh).keys()];
  if (digests.length > 0)
    await graph.run('UNWIND $digests AS digest MERGE (:Deleted {digest: digest})', { digests });
  return facts.flatMap((fact) => surviving(fact, deleted) ?? []);
}

async function findDeleted(graph: GraphTransaction, facts: Fact[]): Promise<Keys> {
  const named = noKeys();
  for (const fact of facts) {
    for (const key of userKeysOf(fact)) named.user.add(key);
    for (const key of postKeysOf(fact)) named.post.add(key);
    if ((fact.type === 'follow' || fact.type === 'like') && fact.key) named[fact.type].add(fact.key);
  }
  const candidates = digestsOf(named);
  const { records } = await graph.run(
    'UNWIND $digests AS digest MATCH (:Deleted {digest: digest}) RETURN digest',
    {
      digests: [...candidates.keys()],
    },
  );
  const deleted = noKeys();
  for (const record of records) {
    const [target, key] = candidates.get(record.get(0)) as [DeleteTarget, string];
    deleted[target].add(key);
  }
  return deleted;
}

function digestsOf(keys: Keys): Map<string, [DeleteTarget, string]> {
  const digests = new Map<string, [DeleteTarget, string]>();
  for (const target of Object.keys(keys) as DeleteTarget[]) {
    for (const key of keys[target]) {
      digests.set(createHash('sha256').update(`${target} ${key}`).digest('base64url').slice(0, 22), [
        target,
        key,
      ]);
    }
  }
  return digests;
}

function surviving(fact: Fact, deleted: Keys): Fact | undefined {
  if (fact.type === 'delete') return undefined;
  if (fact.type === 'post') {
    const mentions = fact.mentions.filter((key) => !deleted.user.has(key));
    return deleted.post.has(fact.key) ? undefined : { ...fact, mentions };
  }
  const isGone =
    userKeysOf(fact).some((key) => deleted.user.has(key)) ||
    postKeysOf(fact).some((key) => deleted.post.has(key)) ||
    ((fact.type === 'follow' || fact.type === 'like') && fact.key && deleted[fact.type].has(fact.key));
  return isGone ? undefined : fact;
}
