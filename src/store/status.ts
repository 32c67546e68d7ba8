import { messageOf } from '../model/errors.ts';
import { findBrowser } from './browser-link.ts';
import { configuredConnection, existingStudy } from './connect.ts';
import { runningServer, serverFolder } from './local/server.ts';
import { type Connection, Store } from './store.ts';
import { databaseOf } from './studies/databases.ts';

export interface DatabaseStatus {
  running: boolean;
  study: string;
  /** Why it is not running. */
  problem?: string;
  uri?: string;
  database?: string;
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
  const study = await existingStudy();
  const configured = configuredConnection();
  if (configured) {
    const connection = databaseOf(configured, study);
    return statusOf(connection, {
      study: study.name,
      ...(connection.database && { database: connection.database }),
    });
  }
  const server = await runningServer(study.folder);
  if (!server) {
    const problem = 'The local Neo4j is stopped. `swaygraph db start` starts it.';
    return { running: false, problem, study: study.name, folder: serverFolder(study.folder) };
  }
  const { connection, pid, folder } = server;
  return statusOf(connection, { study: study.name, password: connection.password, pid, folder });
}

async function statusOf(
  connection: Connection,
  details: Partial<DatabaseStatus> & { study: string },
): Promise<DatabaseStatus> {
  const store = new Store(connection);
  const where = { uri: store.address, username: connection.username, ...details };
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
