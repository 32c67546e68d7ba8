import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CorpusBuilder } from '../corpus/builder.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { readSnapshot, writeSnapshot } from '../corpus/snapshot.ts';
import { homeFolder } from '../runtime/paths.ts';
import { storedFacts } from './read.ts';
import { checkSchema } from './schema.ts';
import { dataStamp } from './stamp.ts';
import { type Connection, type Store, withStore } from './store.ts';

export interface LoadedCorpus {
  corpus: Corpus;
  /** Taken before the load, so a write during it is noticed afterwards. */
  stamp: string;
}

/** The graph as a corpus: from the snapshot on disk while the graph is unchanged, else from Neo4j. */
export async function loadCorpus(store: Store, onProgress?: (facts: number) => void): Promise<LoadedCorpus> {
  const stamp = await dataStamp(store);
  const snapshot = { path: snapshotPath(store), stamp };
  const cached = readSnapshot(snapshot.path, stamp);
  if (cached) return { corpus: { ...cached, snapshot }, stamp };

  await checkSchema(store);
  const builder = new CorpusBuilder();
  let loaded = 0;
  for await (const facts of storedFacts(store)) {
    for (const fact of facts) builder.add(fact);
    loaded += facts.length;
    onProgress?.(loaded);
  }
  const corpus = builder.build();
  await rm(`${snapshot.path}.words`, { force: true }).catch(() => {});
  writeSnapshot(snapshot.path, stamp, corpus);
  return { corpus: { ...corpus, snapshot }, stamp };
}

/** The same for a worker thread, which needs a connection of its own. */
export function loadCorpusAt(connection: Connection): Promise<LoadedCorpus> {
  return withStore(connection, loadCorpus);
}

function snapshotPath({ address, connection }: Store): string {
  const name = createHash('sha256').update(`${address} ${connection.database}`).digest('hex').slice(0, 16);
  return join(homeFolder(), 'snapshots', `${name}.corpus`);
}
