// A (:SwaygraphImport) node for each thing that came in. Nodes and links list the ids of those that brought them.
import { int } from 'neo4j-driver';
import {
  type ImportEntry,
  noSuchImport,
  type UndoKind,
  type UndoReport,
  UndoTally,
} from '../model/imports.ts';
import { mergeFacts } from './merge/index.ts';
import { Review } from './merge/review.ts';
import { KEYED, LINK_TYPES, matchLinks } from './read.ts';
import { importIds } from './rows.ts';
import { writeGraph } from './schema.ts';
import type { Store, Transaction } from './store.ts';
import { toJson } from './values.ts';

const UNDO_ROWS = 5000;

export async function readImports(store: Store): Promise<ImportEntry[]> {
  const rows = await store.query<{ entry: ImportEntry }>(
    'MATCH (entry:SwaygraphImport) RETURN properties(entry) AS entry ORDER BY entry.id',
  );
  return rows.map(({ entry }) => entry);
}

/** Ids are never given twice, even after an undo. */
export async function openImport(graph: Transaction, source: string, resume = false): Promise<number> {
  const { records } = await graph.run(
    `MATCH (meta:Swaygraph {name: 'schema'})
     WITH meta, COLLECT { MATCH (entry:SwaygraphImport {source: $source}) WHERE $resume RETURN max(entry.id) }[0] AS last
     SET meta.lastImport = coalesce(meta.lastImport, 0) + CASE WHEN last IS NULL THEN 1 ELSE 0 END
     RETURN coalesce(last, meta.lastImport)`,
    { source, resume },
  );
  return toJson(records[0].get(0)) as number;
}

/** Adds the counts to those that the entry has. */
export async function addToImport(
  graph: Transaction,
  { id, posts, deletes, source, checkpoint }: Omit<ImportEntry, 'at'>,
) {
  await graph.run(
    `MERGE (entry:SwaygraphImport {id: $id})
       ON CREATE SET entry.source = $source, entry.at = datetime(), entry.posts = 0, entry.deletes = 0
     SET entry.posts = entry.posts + $posts, entry.deletes = entry.deletes + $deletes,
       entry.checkpoint = coalesce($checkpoint, entry.checkpoint)`,
    { id: int(id), posts: int(posts), deletes: int(deletes), source, checkpoint: checkpoint ?? null },
  );
}

export async function postsOfImports(store: Store, ids: number[]): Promise<string[]> {
  const found: string[][] = [];
  const listed = `[${ids.map((id) => Math.trunc(id))}]`;
  const posts = `MATCH (post:Tweet) WHERE post.key ${KEYED} AND any(id IN post.imports WHERE id IN ${listed}) RETURN post.key`;
  for await (const rows of store.rows(posts)) found.push(rows.map(([key]) => key as string));
  return found.flat();
}

/** In many transactions, each of which leaves the graph whole. The entry goes last, so a killed undo can run again. */
export async function undoImport(store: Store, id: number): Promise<UndoReport> {
  const entry = (await readImports(store)).find((known) => known.id === id);
  if (!entry) throw noSuchImport(id);
  const onEntry = (change: string) =>
    writeGraph(
      store,
      async (graph) =>
        void (await graph.run(`MATCH (entry:SwaygraphImport {id: $id}) ${change}`, { id: int(id) })),
      { keepsCorpus: true },
    );
  const tally = new UndoTally(entry);
  const undo = async (
    match: string,
    add: (review: Review, key: string, other: string) => void,
    kind?: UndoKind,
  ) => {
    for await (const rows of store.rows(match, UNDO_ROWS)) {
      if (rows.length === 0) continue;
      await writeGraph(store, (graph) => {
        const review = new Review(tally.keep);
        for (const [, key, other] of rows) add(review, key as string, other as string);
        return mergeFacts(graph, [], review);
      });
      for (const [imports, , other] of rows)
        if (kind && other !== false) tally.count(kind, importIds(imports));
    }
  };

  await onEntry('REMOVE entry.checkpoint');
  for (const type of LINK_TYPES) {
    const match = `${matchLinks(type)} AND ${id} IN link.imports RETURN link.imports, a.key, b.key`;
    await undo(
      match,
      (review, from, to) => review.links[type].push([from, to]),
      type === 'answer' ? undefined : type,
    );
  }
  const nodes = (label: string) =>
    `MATCH (node:${label}) WHERE node.key ${KEYED} AND ${id} IN node.imports RETURN node.imports, node.key`;
  await undo(`${nodes('Tweet')}, node.context IS NULL`, (review, key) => review.posts.add(key), 'post');
  await undo(nodes('User'), (review, key) => review.users.add(key), 'user');
  await onEntry('DELETE entry');
  return tally.report();
}
