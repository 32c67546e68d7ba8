// The demo data lives under a platform of its own, so that it never merges with real accounts or posts.
import { packageFile } from '../runtime/package-files.ts';
import { readFiles } from '../sources/files/index.ts';
import { mergeFacts } from '../store/merge/index.ts';
import { rowsFor } from '../store/read.ts';
import { writeGraph } from '../store/schema.ts';
import { cypherFile } from '../store/statements.ts';
import type { Store } from '../store/store.ts';
import type { Dataset } from './dataset.ts';
import { corpusFromFiles } from './files.ts';
import { MemoryDataset } from './memory-dataset.ts';

const DEMO_FILES = [packageFile('seed/demo.jsonl')];

export async function demoInMemory(): Promise<Dataset> {
  return new MemoryDataset(await corpusFromFiles(DEMO_FILES));
}

/** Only a graph that has never held anything. */
export async function wantsDemo(store: Store): Promise<boolean> {
  return (await store.query('MATCH (node) RETURN 1 LIMIT 1')).length === 0;
}

/** In one transaction, so that an interrupted first run leaves the graph new. It is invented, so it needs no pseudonyms. */
export async function loadDemo(store: Store): Promise<void> {
  await writeGraph(store, async (graph) => {
    for await (const facts of readFiles(DEMO_FILES).facts) await mergeFacts(graph, facts);
  });
}

export async function removeDemo(store: Store): Promise<void> {
  await writeGraph(store, async (graph) => {
    const { records } = await graph.run(cypherFile('store/remove-demo'));
    await rowsFor(
      graph,
      records.map((record) => record.get(0)),
      cypherFile('store/remove-unused'),
    );
  });
}
