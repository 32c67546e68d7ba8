// A first write by way of a corpus in memory and Neo4j's offline importer. The graph is the one that `GraphWriter` gives.
import { Presence } from '../model/facts.ts';
import type { MixedBatches } from '../model/packed-facts.ts';
import { completeGraph } from '../store/bulk/complete.ts';
import { writeNodes } from '../store/bulk/nodes.ts';
import { writeRelationships } from '../store/bulk/relationships.ts';
import { saveCorpus } from '../store/corpus-cache.ts';
import { type FillContext, fillStore } from '../store/local/fill.ts';
import type { Installation } from '../store/local/jars.ts';
import { keepCount } from '../store/local/post-count.ts';
import { serverFolder } from '../store/local/server.ts';
import type { Vacancy } from '../store/local/vacancy.ts';
import { dataStamp } from '../store/stamp.ts';
import type { Study } from '../store/studies/study.ts';
import type { Gate } from './gate.ts';
import type { WriteTally } from './graph-writer.ts';
import { writeInMemory } from './memory-writer.ts';

export interface EmptyStudy extends Vacancy {
  study: Study;
  neo4j: Installation;
  /** Settles once the server has its password. */
  prepared: Promise<void>;
}

/** Inside `withServerAlone`. The gate must have a source, and the facts must be more than labels. */
export async function writeOffline(
  { study, neo4j, prepared, lastImport }: EmptyStudy,
  gate: Gate,
  batches: MixedBatches,
  context: FillContext,
): Promise<WriteTally> {
  const id = lastImport + 1;
  const { history, deletes } = await writeInMemory(gate, batches, undefined, () => id, study.folder);
  const { corpus } = history;
  const posts = corpus.posts.presence.reduce((sum, presence) => sum + Number(presence === Presence.full), 0);
  const entry = { id, source: gate.source as string, posts, deletes };
  await prepared;
  await fillStore(
    study,
    neo4j,
    {
      write: (files) => writeRelationships(files, history, writeNodes(files, history, id), id),
      complete: (store, files) => completeGraph(store, files, entry, history.pseudonymKey),
      async afterwards(store) {
        await keepCount(serverFolder(study.folder), await dataStamp(store), posts);
        await saveCorpus(store, corpus);
      },
    },
    context,
  );
  return { gate, importId: id, added: posts, sharedIds: new Set(history.sharedIds()) };
}
