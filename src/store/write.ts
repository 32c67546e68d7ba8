import { type Fact, type FactBatches, type PostFact, Presence, type UserFact } from '../model/facts.ts';
import { mergePosts, mergeUsers } from '../model/merge.ts';
import { postKeysOf, userKeysOf } from '../model/references.ts';
import { countNewPosts, type GraphChange, type PostChanges, postsDeletedBy } from './changes.ts';
import { honourDeletes } from './deletes.ts';
import { joinHandles } from './handles.ts';
import { changedPostFields, newPostRow, userFields } from './node-fields.ts';
import { writePostEdges } from './post-edges.ts';
import { readPosts, readUsers } from './read.ts';
import { type GraphTransaction, writeGraph } from './schema.ts';
import { cypherFile } from './statements.ts';
import type { Store, Transaction } from './store.ts';
import { type SavedStream, saveStream } from './streams.ts';

/** A transaction closes at either bound. */
const TRANSACTION_FACTS = 10_000;
const TRANSACTION_CHARACTERS = 8_000_000;

/** Stores facts in many transactions, reading the next while Neo4j writes the last. */
export async function storeFacts(store: Store, batches: FactBatches, stream?: SavedStream): Promise<number> {
  let added = 0;
  let writing: Promise<void> = Promise.resolve();
  let waiting: Fact[] = [];
  let characters = 0;
  const flush = async () => {
    const facts = waiting;
    waiting = [];
    characters = 0;
    await writing;
    if (facts.length === 0) return;
    writing = writeGraph(store, async (graph) => countNewPosts(await writeFacts(graph, facts))).then(
      (posts) => {
        added += posts;
      },
    );
    // The next flush reports a failure; until then it must not count as unhandled.
    writing.catch(() => {});
  };
  try {
    for await (const facts of batches) {
      for (const fact of facts) {
        if (fact.type === 'post') characters += fact.text?.length ?? 0;
        if (waiting.push(fact) >= TRANSACTION_FACTS || characters >= TRANSACTION_CHARACTERS) await flush();
      }
    }
  } finally {
    // What was read before a bad file is still stored.
    await flush();
    await writing;
  }
  if (stream)
    await writeGraph(store, (graph) => saveStream(graph, { ...stream, posts: stream.posts + added }));
  return added;
}

/** Merges facts into the graph, inside `writeGraph`. Writing the same facts again changes nothing. */
export async function writeFacts(graph: GraphTransaction, facts: Fact[]): Promise<GraphChange> {
  const owners: string[] = [];
  const joined = await joinHandles(graph, facts, async (users) => {
    for (const user of users) owners.push(...userKeysOf(user));
    await writeNodes(graph, users);
  });
  let deletedPosts: string[] = [];
  const live = await honourDeletes(graph, joined, async (deleted) => {
    deletedPosts = await postsDeletedBy(graph, deleted);
  });
  const posts = await writeNodes(graph, live);
  await writeLinks(graph, live);
  return { ...posts, owners, deletedPosts };
}

async function writeNodes(graph: Transaction, facts: Fact[]): Promise<PostChanges> {
  const users = new Map<string, UserFact>();
  const posts = new Map<string, PostFact>();
  for (const fact of facts) {
    if (fact.type === 'user') keep(users, fact, mergeUsers);
    else if (fact.type === 'post') keep(posts, fact, mergePosts);
  }
  for (const fact of facts) {
    for (const key of userKeysOf(fact)) if (!users.has(key)) users.set(key, { type: 'user', key });
    for (const key of postKeysOf(fact)) if (!posts.has(key)) posts.set(key, placeholder(key));
  }
  const [storedUsers, storedPosts] = await Promise.all([
    readUsers(graph, users.keys()),
    readPosts(graph, posts.keys()),
  ]);
  const user = compare(users, storedUsers, mergeUsers);
  const post = compare(posts, storedPosts, mergePosts);
  const nodes = {
    newUsers: user.created.map(userFields),
    changedUsers: user.changed.map(userFields),
    newPosts: post.created.map(newPostRow),
    changedPosts: post.changed.map((fact) => changedPostFields(fact, storedPosts.get(fact.key))),
  };
  // A transaction runs its statements in order, so the edges can be packed while Neo4j writes the nodes.
  await Promise.all([
    Object.values(nodes).some((list) => list.length > 0) && graph.run(cypherFile('store/write-nodes'), nodes),
    writePostEdges(graph, [...post.created, ...post.changed], storedPosts),
  ]);
  return { ...post, before: storedPosts };
}

async function writeLinks(graph: Transaction, facts: Fact[]): Promise<void> {
  const links = { follows: [] as unknown[], likes: [] as unknown[], answers: [] as unknown[] };
  for (const fact of facts) {
    if (fact.type === 'follow') links.follows.push([fact.follower, fact.followee, fact.key ?? null]);
    else if (fact.type === 'like') links.likes.push([fact.user, fact.post, fact.key ?? null]);
    else if (fact.type === 'answer') links.answers.push([fact.from, fact.to, fact.stance]);
  }
  if (Object.values(links).some((list) => list.length > 0))
    await graph.run(cypherFile('store/write-links'), links);
}

function placeholder(key: string): PostFact {
  return { type: 'post', key, presence: Presence.placeholder, hashtags: [], urls: [], mentions: [] };
}

function keep<T extends { key: string }>(known: Map<string, T>, fact: T, merge: (a: T, b: T) => T): void {
  const earlier = known.get(fact.key);
  known.set(fact.key, earlier ? merge(earlier, fact) : fact);
}

function compare<T>(seen: Map<string, T>, stored: Map<string, T>, merge: (a: T, b: T) => T) {
  const created: T[] = [];
  const changed: T[] = [];
  for (const [key, fact] of seen) {
    const before = stored.get(key);
    if (!before) created.push(fact);
    else {
      const after = merge(before, fact);
      if (JSON.stringify(after) !== JSON.stringify(before)) changed.push(after);
    }
  }
  return { created, changed };
}
