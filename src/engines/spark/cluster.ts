import { resolve } from 'node:path';
import type { RunContext } from '../../analyses/report.ts';
import { SwaygraphError } from '../../model/errors.ts';
import { homeFolder } from '../../runtime/paths.ts';
import { parseSparkUrl, type SparkAddress } from './connect/address.ts';
import { SparkSession } from './connect/session.ts';
import { Job } from './job.ts';
import { runningSpark, urlOf } from './local/state.ts';
import { localTables, type TableSource } from './local/tables.ts';
import { checkTables, type TableCheck } from './tables/open.ts';

const MIN_SPARK = 4;

export interface SparkSettings {
  sparkUrl?: string;
  data?: string;
}

interface Connection {
  address: SparkAddress;
  session: SparkSession;
  /** The tables that were last found in order. */
  checked?: string;
  jobs: number;
}

/** Runs jobs on one Spark. They share a session, since Spark compiles each query anew for a new one. */
export class Cluster {
  private readonly settings: SparkSettings;
  private readonly source: () => Promise<TableSource>;
  private connection?: Connection;

  constructor(settings: SparkSettings, source: () => Promise<TableSource>) {
    this.settings = settings;
    this.source = source;
  }

  async run<T>(work: (job: Job) => Promise<T>, context: RunContext): Promise<T> {
    const connection = await this.connect(context);
    try {
      return await connection.session.keepOpenFor(() => this.runOn(connection, work, context));
    } finally {
      await this.leave(connection);
    }
  }

  async close(): Promise<void> {
    await this.connection?.session.close();
    this.connection = undefined;
  }

  private async runOn<T>(
    connection: Connection,
    work: (job: Job) => Promise<T>,
    context: RunContext,
  ): Promise<T> {
    const data = await this.tablesFor(connection.address, context);
    const job = new Job(connection.session, data, context);
    try {
      job.announce('Running on Spark');
      if (connection.checked !== data) checkTables(data, (await job.rows<TableCheck>('table_check'))[0]);
      connection.checked = data;
      return await work(job);
    } finally {
      await job.end();
    }
  }

  private async connect(context: RunContext): Promise<Connection> {
    const isReused = this.connection !== undefined;
    const address = parseSparkUrl(await this.url());
    if (!address.isLoopback && this.settings.data === undefined) {
      throw new SwaygraphError(
        'usage',
        `Spark at ${address.target} cannot read this machine's files. Write tables with ` +
          '`export --format parquet`, and give --data their folder as the cluster sees it.',
      );
    }
    this.connection ??= { address, session: new SparkSession(address), jobs: 0 };
    const { connection } = this;
    connection.jobs++;
    try {
      const version = await connection.session.version(context.signal);
      if (Number.parseInt(version, 10) >= MIN_SPARK) return connection;
      const message = `Spark at ${address.target} is version ${version}; swaygraph needs ${MIN_SPARK} or newer.`;
      throw new SwaygraphError('unavailable', message);
    } catch (error) {
      const isBroken = !context.signal?.aborted;
      if (isBroken && this.connection === connection) this.connection = undefined;
      await this.leave(connection);
      // A session ends when it has been idle for long, or with its server.
      if (isBroken && isReused) return this.connect(context);
      throw error;
    }
  }

  private async leave(connection: Connection): Promise<void> {
    if (--connection.jobs === 0 && this.connection !== connection) await connection.session.close();
  }

  private async url(): Promise<string> {
    const given = this.settings.sparkUrl ?? process.env.SPARK_REMOTE;
    if (given) return given;
    const local = await runningSpark(homeFolder());
    if (local) return urlOf(local);
    throw new SwaygraphError(
      'unavailable',
      'No Spark is running. Start a local one with `swaygraph spark start`, or give --spark-url sc://host:port.',
    );
  }

  private async tablesFor({ isLoopback }: SparkAddress, context: RunContext): Promise<string> {
    const { data } = this.settings;
    if (data === undefined) return `file:${await localTables(await this.source(), context)}`;
    if (/^[a-z][\w+.-]+:|^\//i.test(data)) return data;
    return isLoopback ? `file:${resolve(data)}` : data;
  }
}
