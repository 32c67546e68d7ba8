// A (:Stream) node for each source: where to resume, and when posts may have been missed.
import { int } from 'neo4j-driver';
import { quote, SwaygraphError } from '../model/errors.ts';
import type { Store, Transaction } from './store.ts';

const STREAM_VERSION = 1;

export interface Gap {
  since: string;
  /** Null while it lasts. */
  until: string | null;
  cause: string;
}

export interface SavedStream {
  source: string;
  cursor?: string;
  /** When the source was last known to be connected. */
  heardAt?: string;
  lastBatchAt?: string;
  posts: number;
  isStopped: boolean;
  problem?: string;
  gaps: Gap[];
}

/** In the transaction of the batch that the cursor covers, so that neither is ever stored without the other. */
export async function saveStream(graph: Transaction, stream: SavedStream): Promise<void> {
  await graph.run('MERGE (stream:Stream {source: $fields.source}) SET stream = $fields', {
    fields: {
      ...stream,
      version: int(STREAM_VERSION),
      posts: int(stream.posts),
      gaps: JSON.stringify(stream.gaps),
    },
  });
}

export async function readStreams(store: Store): Promise<SavedStream[]> {
  const rows = await store.query<{ fields: Omit<SavedStream, 'gaps'> & { version: number; gaps: string } }>(
    'MATCH (stream:Stream) WHERE stream.gaps IS NOT NULL RETURN properties(stream) AS fields ORDER BY stream.source',
  );
  return rows.map(({ fields: { version, gaps, ...stream } }) => {
    if (version <= STREAM_VERSION) return { ...stream, gaps: JSON.parse(gaps) };
    throw new SwaygraphError(
      'conflict',
      `A later swaygraph saved the stream ${quote(stream.source)}. Upgrade swaygraph.`,
    );
  });
}
