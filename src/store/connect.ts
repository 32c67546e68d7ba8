import { homeFolder } from '../runtime/paths.ts';
import { checkSchema } from './schema.ts';
import { type Connection, Store } from './store.ts';

/** The server that `NEO4J_URI` names, if it is set. */
export function configuredConnection(): Connection | undefined {
  const { NEO4J_URI, NEO4J_USERNAME, NEO4J_PASSWORD, NEO4J_DATABASE } = process.env;
  if (!NEO4J_URI) return undefined;
  return {
    uri: NEO4J_URI,
    username: NEO4J_USERNAME || 'neo4j',
    password: NEO4J_PASSWORD || undefined,
    database: NEO4J_DATABASE || undefined,
  };
}

export interface OpenOptions {
  /** Defaults to `NEO4J_URI`, else the local server, which is started when it is not running. */
  connection?: Connection;
  /** Told when the local server is fetched or started. */
  onNotice?(message: string): void;
}

export async function openStore({
  connection = configuredConnection(),
  onNotice,
}: OpenOptions = {}): Promise<Store> {
  if (!connection) {
    const { startLocalServer } = await import('./local/server.ts');
    ({ connection } = await startLocalServer(homeFolder(), { onNotice }));
  }
  const store = new Store(connection);
  try {
    await checkSchema(store);
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}
