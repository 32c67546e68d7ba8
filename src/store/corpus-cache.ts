// The graph as a corpus, by the cheapest way: a snapshot, an earlier corpus and what changed, or all of Neo4j.
import { CorpusBuilder } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { Presence } from '../model/facts.ts';
import { Room } from '../runtime/room.ts';
import { GraphSnapshot, type StampedCorpus } from './graph-snapshot.ts';
import { storedFacts } from './read.ts';
import { catchUp, countHeld } from './read-patch.ts';
import { checkSchema } from './schema.ts';
import { dataStamp } from './stamp.ts';
import type { Store } from './store.ts';
import { touchedBetween } from './touched-between.ts';

const COUNT_FACTS = `CALL () { MATCH (user:User) RETURN count(user) AS users }
CALL () { MATCH (post:Tweet) RETURN count(post) AS posts }
CALL () { MATCH ()-[link:FOLLOWS|LIKES]->() RETURN count(link) AS links }
RETURN users + posts + links AS total`;

export interface LoadedCorpus extends StampedCorpus {
  from: 'earlier' | 'snapshot' | 'patch' | 'graph';
}

export interface LoadOptions {
  /** A corpus of the same graph to go on from. */
  earlier?: StampedCorpus;
  /** A full load is always saved. Without this, what is made from `earlier` is not. */
  saves?: boolean;
  /** Lets a large snapshot be written on another thread, and is told what to wait for before the process ends. */
  onSaving?(saving: Promise<void>): void;
  /** Of a full load. */
  onProgress?(facts: number): void;
}

/** The graph as it is now. */
export async function loadCorpus(
  store: Store,
  { earlier, saves = true, onSaving, onProgress }: LoadOptions = {},
): Promise<LoadedCorpus> {
  const snapshot = new GraphSnapshot(store, onSaving);
  const stamp = await dataStamp(store);
  const saved = snapshot.stamp();
  const ready = (loaded: StampedCorpus, from: LoadedCorpus['from']) => ({
    ...loaded,
    corpus: { ...loaded.corpus, snapshot: { path: snapshot.path, stamp } },
    from,
  });

  const followed =
    earlier?.stamp === stamp
      ? earlier
      : earlier && (await follow(store, earlier.stamp, stamp, async () => earlier));
  if (followed) {
    if (saves && saved !== stamp) snapshot.write(followed);
    return ready(followed, followed === earlier ? 'earlier' : 'patch');
  }
  const cached = saved === stamp ? await snapshot.read(stamp) : undefined;
  if (cached) return ready(cached, 'snapshot');
  const patched =
    saved === undefined ? undefined : await follow(store, saved, stamp, () => snapshot.read(saved));
  const loaded = patched ?? (await loadWhole(store, stamp, onProgress));
  snapshot.write(loaded, { keepsWords: patched?.losesText === false });
  return ready(loaded, patched ? 'patch' : 'graph');
}

/** For a writer who knows that `corpus` is the whole graph, and that nobody else has written since. */
export async function saveCorpus(store: Store, corpus: Corpus): Promise<void> {
  const snapshot = new GraphSnapshot(store);
  snapshot.write({ corpus, stamp: await dataStamp(store), hasJoins: false });
}

async function follow(
  store: Store,
  since: string,
  stamp: string,
  read: () => Promise<StampedCorpus | undefined>,
) {
  const touched = await touchedBetween(store, since, stamp);
  const earlier = touched && (await read());
  if (!touched || !earlier || earlier.hasJoins) return undefined;
  await checkSchema(store);
  const patched = await catchUp(store, earlier.corpus, touched);
  return patched && { ...patched, stamp, hasJoins: false };
}

async function loadWhole(
  store: Store,
  stamp: string,
  onProgress?: (facts: number) => void,
): Promise<StampedCorpus> {
  await checkSchema(store);
  const [{ total }] = await store.query<{ total: number }>(COUNT_FACTS);
  const room = new Room();
  const builder = new CorpusBuilder();
  const read = { facts: 0, users: 0, posts: 0 };
  for await (const facts of storedFacts(store)) {
    for (const fact of facts) {
      builder.add(fact);
      if (fact.type === 'user') read.users++;
      else if (fact.type === 'post' && fact.presence !== Presence.placeholder) read.posts++;
    }
    read.facts += facts.length;
    room.check(read.facts / total);
    onProgress?.(read.facts);
  }
  const corpus = builder.build();
  return { corpus, stamp, hasJoins: corpus.users.count < read.users || countHeld(corpus) < read.posts };
}
