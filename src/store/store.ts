import { auth, type Driver, driver, Neo4jError, type Result, type Session } from 'neo4j-driver';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { parameterLine } from './statements.ts';
import { type Parameters, toJson, toParameters } from './values.ts';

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

const FETCH_ROWS = 20_000;
const CONNECT_TIMEOUT_MS = 5000;
const RETRY_TIME_MS = 15_000;

/** A connection to one Neo4j database. It connects on first use, and again after a break. */
export class Store {
  readonly connection: Connection;
  private readonly driver: Driver;

  constructor(connection: Connection) {
    const { uri, username, password } = connection;
    this.connection = connection;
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

  /** Rows as plain JSON. Whole numbers among the parameters go in as integers. */
  async query<Row = Record<string, unknown>>(
    cypher: string,
    parameters: Parameters = {},
    { write = false, signal }: QueryOptions = {},
  ): Promise<Row[]> {
    signal?.throwIfAborted();
    return this.inSession(write, async (session) => {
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
  async *rows(cypher: string, batchRows = 5000): AsyncGenerator<unknown[][]> {
    const session = this.session(false);
    try {
      let batch: unknown[][] = [];
      for await (const record of session.run(cypher)) {
        if (batch.push(record.map((value) => value)) < batchRows) continue;
        yield batch;
        batch = [];
      }
      yield batch;
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close();
    }
  }

  /** All or nothing. `work` runs again after a deadlock or a short break. Prefer `writeGraph`, which takes the lock. */
  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.inSession(true, (session) => session.executeWrite(work));
  }

  /** An opaque value that changes with every commit, an analyst's too. */
  revision(): Promise<string> {
    return this.inSession(false, async (session) => {
      await session.run('RETURN 1');
      return session.lastBookmarks().join();
    });
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private session(write: boolean): Session {
    return this.driver.session({
      database: this.connection.database,
      defaultAccessMode: write ? 'WRITE' : 'READ',
      fetchSize: FETCH_ROWS,
    });
  }

  private async inSession<T>(write: boolean, work: (session: Session) => Promise<T>): Promise<T> {
    const session = this.session(write);
    try {
      return await work(session);
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close();
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof Neo4jError)) return error;
    const options = { cause: error };
    if (error.code.startsWith('Neo.ClientError.Security.Unauthorized')) {
      const advice = 'Check NEO4J_USERNAME and NEO4J_PASSWORD.';
      return new SwaygraphError(
        'unavailable',
        `Neo4j at ${this.address} refused the login. ${advice}`,
        options,
      );
    }
    if (/^Neo\.ClientError\.(?:Statement|Schema|Procedure)\./.test(error.code)) {
      return new SwaygraphError('input', `Neo4j refused the query: ${error.message}`, options);
    }
    const reason = error.code.startsWith('Neo.')
      ? `failed: ${messageOf(error)}`
      : 'cannot be reached. Is it running?';
    return new SwaygraphError('unavailable', `Neo4j at ${this.address} ${reason}`, options);
  }
}
