import {
  auth,
  bookmarkManager,
  type Driver,
  driver,
  Neo4jError,
  type Result,
  type Session,
} from 'neo4j-driver';
import { SwaygraphError } from '../model/errors.ts';
import { explainFailure } from './failures.ts';
import { parameterLine } from './statements.ts';
import { DEFAULT_STUDY, type Study, studyNamed } from './studies/study.ts';
import { cellsOf, type Parameters, toJson, toParameters } from './values.ts';

export interface Connection {
  uri: string;
  username: string;
  password?: string;
  database?: string;
}

export interface Transaction {
  /** Parameters go in as they are: see `toParameters`. */
  run(cypher: string, parameters?: Parameters): Result;
}

export interface QueryOptions {
  /** Lets the query write. Without it the server refuses writes, and a cluster may route to a reader. */
  write?: boolean;
  signal?: AbortSignal;
}

export interface StoreSettings {
  study?: Study;
  onClose?(): Promise<void>;
}

const FETCH_ROWS = 20_000;
const CONNECT_TIMEOUT_MS = 5000;
const RETRY_TIME_MS = 15_000;

/** A connection to one Neo4j database. It connects on first use, and again after a break. */
export class Store {
  readonly connection: Connection;
  /** The study whose graph this is. */
  readonly study: Study;
  private readonly driver: Driver;
  /** Makes each session wait for what the earlier ones wrote or saw, whichever member of a cluster it reaches. */
  private readonly bookmarks = bookmarkManager();
  private readonly onClose?: () => Promise<void>;
  private hasLoggedIn = false;

  constructor(connection: Connection, { study = studyNamed(DEFAULT_STUDY), onClose }: StoreSettings = {}) {
    const { uri, username, password } = connection;
    this.connection = connection;
    this.study = study;
    this.onClose = onClose;
    try {
      this.driver = driver(uri, password === undefined ? undefined : auth.basic(username, password), {
        connectionTimeout: CONNECT_TIMEOUT_MS,
        maxTransactionRetryTime: RETRY_TIME_MS,
        notificationFilter: { minimumSeverityLevel: 'OFF' },
        telemetryDisabled: true,
      });
    } catch {
      throw new SwaygraphError('usage', 'NEO4J_URI should look like neo4j://host:7687 or bolt://host:7687.');
    }
  }

  /** The address without any credentials that were written into it. */
  get address(): string {
    return this.connection.uri.replace(/\/\/.*@/, '//');
  }

  /** Whether the driver chooses among the members of a cluster. */
  get isRouted(): boolean {
    return /^neo4j/i.test(this.connection.uri);
  }

  /** Rows as plain JSON. Whole numbers among the parameters go in as integers. */
  async query<Row = Record<string, unknown>>(
    cypher: string,
    parameters: Parameters = {},
    { write = false, signal }: QueryOptions = {},
  ): Promise<Row[]> {
    signal?.throwIfAborted();
    return this.inSession(this.session(write), async (session) => {
      const cancel = () => void session.close();
      signal?.addEventListener('abort', cancel);
      try {
        const { records } = await session.run(cypher, toParameters(parameters));
        signal?.throwIfAborted();
        return records.map((record) => toJson(record.toObject()) as Row);
      } finally {
        signal?.removeEventListener('abort', cancel);
      }
    });
  }

  /** The defaults that a query file's `// :param {…}` line gives. */
  async defaultParameters(script: string): Promise<Parameters> {
    const map = parameterLine(script);
    return map ? (await this.query<{ map: Parameters }>(`RETURN ${map} AS map`))[0].map : {};
  }

  /** Streams a large result in batches of rows, each a list of the driver's own values. */
  async *rows(cypher: string, batchRows = 5000, parameters: Parameters = {}): AsyncGenerator<unknown[][]> {
    const session = this.session(false);
    try {
      let batch: unknown[][] = [];
      for await (const record of session.run(cypher, parameters)) {
        if (batch.push(cellsOf(record)) < batchRows) continue;
        yield batch;
        batch = [];
      }
      yield batch;
    } catch (error) {
      throw await this.explain(error);
    } finally {
      await session.close();
    }
  }

  /** All or nothing. `work` runs again after a deadlock or a short break. Prefer `writeGraph`, which takes the lock. */
  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.inSession(this.session(true), (session) => session.executeWrite(work));
  }

  /** An opaque value that changes with every commit, an analyst's too. Later reads are at least as new. */
  async revision(): Promise<string> {
    const earlier = [...(await this.bookmarks.getBookmarks())];
    // A cluster's leader has every commit, so this waits for no bookmark: a restored backup may never reach one.
    const session = this.driver.session({
      database: this.connection.database,
      defaultAccessMode: this.isRouted ? 'WRITE' : 'READ',
    });
    return this.inSession(session, async () => {
      await session.run('RETURN 1');
      await this.bookmarks.updateBookmarks(earlier, session.lastBookmarks());
      return session.lastBookmarks().join();
    });
  }

  async close(): Promise<void> {
    await this.driver.close();
    await this.onClose?.();
  }

  private session(write: boolean): Session {
    return this.driver.session({
      database: this.connection.database,
      defaultAccessMode: write ? 'WRITE' : 'READ',
      fetchSize: FETCH_ROWS,
      bookmarkManager: this.bookmarks,
    });
  }

  private async inSession<T>(session: Session, work: (session: Session) => Promise<T>): Promise<T> {
    try {
      const result = await work(session);
      this.hasLoggedIn = true;
      return result;
    } catch (error) {
      throw await this.explain(error);
    } finally {
      await session.close();
    }
  }

  private async explain(error: unknown): Promise<unknown> {
    if (!(error instanceof Neo4jError)) return error;
    // The database was replaced by one with another history.
    if (error.code.includes('Bookmark'))
      await this.bookmarks.updateBookmarks([...(await this.bookmarks.getBookmarks())], []);
    return explainFailure(error, this.address, this.hasLoggedIn);
  }
}

/** For one piece of work on a connection that nothing else needs. */
export function withStore<T>(connection: Connection, work: (store: Store) => Promise<T>): Promise<T> {
  const store = new Store(connection);
  return work(store).finally(() => store.close());
}
