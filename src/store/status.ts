import { messageOf } from '../model/errors.ts';
import { homeFolder } from '../runtime/paths.ts';
import { findBrowser } from './browser-link.ts';
import { configuredConnection } from './connect.ts';
import { runningServer, serverFolder } from './local/server.ts';
import { type Connection, Store } from './store.ts';

export interface DatabaseStatus {
  running: boolean;
  /** Why it is not running. */
  problem?: string;
  uri?: string;
  username?: string;
  /** Only the local server's: it was generated, and the user has no other way to learn it. */
  password?: string;
  pid?: number;
  folder?: string;
  /** The address of Neo4j Browser. */
  browser?: string;
  /** Without one, how to get it. */
  browserAdvice?: string;
}

export async function databaseStatus(): Promise<DatabaseStatus> {
  const configured = configuredConnection();
  if (configured) return statusOf(configured);
  const server = await runningServer(homeFolder());
  if (!server) {
    const problem = 'The local Neo4j is stopped. `swaygraph db start` starts it.';
    return { running: false, problem, folder: serverFolder(homeFolder()) };
  }
  const { connection, pid, folder } = server;
  return statusOf(connection, { password: connection.password, pid, folder });
}

async function statusOf(
  connection: Connection,
  local: Partial<DatabaseStatus> = {},
): Promise<DatabaseStatus> {
  const store = new Store(connection);
  const where = { uri: store.address, username: connection.username, ...local };
  try {
    await store.revision();
    const { url, advice } = await findBrowser(store);
    return { running: true, ...where, ...(url === null ? { browserAdvice: advice } : { browser: url }) };
  } catch (error) {
    return { running: false, problem: messageOf(error), ...where };
  } finally {
    await store.close();
  }
}
