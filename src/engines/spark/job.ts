import { randomUUID } from 'node:crypto';
import type { RunContext } from '../../analyses/report.ts';
import { rowsOf } from './connect/arrow.ts';
import { type Command, type Parameters, type Relation, type Reply, sqlRelation } from './connect/messages.ts';
import type { SparkSession } from './connect/session.ts';
import { statementFor } from './statements.ts';
import { isTable, openTable } from './tables/open.ts';

const CLEANUP_TIMEOUT_MS = 5000;

interface Binding {
  text: string;
  /** Commands that free what the cluster holds for it. */
  cleanup: Command[];
}

/** The queries behind one answer. Names are its own, so several jobs can share a session. */
export class Job {
  private readonly parameters: Parameters = {};
  private readonly session: SparkSession;
  private readonly data: string;
  private readonly context: RunContext;
  private readonly bindings = new Map<string, Binding>();
  private task = 'Running on Spark';

  constructor(session: SparkSession, data: string, context: RunContext) {
    this.session = session;
    this.data = data;
    this.context = context;
  }

  /** Gives values to the `:name` markers of every query from here on. */
  set(parameters: object): void {
    Object.assign(this.parameters, parameters);
  }

  /** Names the work for the progress line. */
  announce(task: string): void {
    this.task = task;
    this.context.onProgress?.(task);
  }

  /** In no particular order. */
  async rows<Row>(name: string): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const batch of this.batches<Row>(name)) for (const row of batch) rows.push(row);
    return rows;
  }

  async *batches<Row>(name: string): AsyncGenerator<Row[]> {
    for await (const reply of this.session.execute(
      { root: await this.relation(name) },
      this.context.signal,
    )) {
      if (reply.arrowBatch) yield rowsOf<Row>(reply.arrowBatch.data);
      else this.report(reply);
    }
  }

  /** Computes `source` once and keeps it on the cluster as `name`, with its lineage cut. */
  async keep(name: string, source = name): Promise<void> {
    const checkpointCommand = { relation: await this.relation(source), local: true, eager: true };
    const relation = (await this.command({ checkpointCommand })).checkpointCommandResult?.relation;
    if (!relation) throw new Error('Spark named no checkpoint');
    await this.bind(
      name,
      [{ cachedRemoteRelation: relation }],
      [{ removeCachedRemoteRelationCommand: { relation } }],
    );
  }

  /** Makes `name` the rows of all `relations`. `cleanup` runs when the name is bound again, or the job ends. */
  async bind(name: string, relations: Relation[], cleanup: Command[] = []): Promise<void> {
    const selects: string[] = [];
    const drops: Command[] = [];
    for (const input of relations) {
      const view = `${name}_${randomUUID().replaceAll('-', '')}`;
      await this.command({ createDataframeView: { input, name: view } });
      selects.push(`SELECT * FROM ${view}`);
      drops.push({ sqlCommand: { input: sqlRelation(`DROP VIEW ${view}`) } });
    }
    await this.replace(name, { text: selects.join(' UNION ALL '), cleanup: [...drops, ...cleanup] });
  }

  /** Lets a query that reads `name` read `source`. */
  alias(name: string, source: string): Promise<void> {
    return this.define(name, `SELECT * FROM ${source}`);
  }

  /** Makes `name` a query that is no file. Values go in by `set`, never in the text. */
  define(name: string, text: string): Promise<void> {
    return this.replace(name, { text, cleanup: [] });
  }

  /** Lets `name` mean its file again. */
  async forget(name: string): Promise<void> {
    const earlier = this.bindings.get(name);
    this.bindings.delete(name);
    if (earlier) await this.free(earlier);
  }

  async relation(name: string): Promise<Relation> {
    const { text, parameters } = await statementFor(name, async (read) => {
      if (!this.bindings.has(read) && isTable(read))
        await openTable(this.data, read, (relation) => this.bind(read, [relation]));
      return this.bindings.get(read)?.text;
    });
    return sqlRelation(
      text,
      Object.fromEntries(parameters.map((marker) => [marker, this.parameters[marker]])),
    );
  }

  async command(command: Command, signal = this.context.signal): Promise<Reply> {
    const result: Reply = {};
    for await (const reply of this.session.execute({ command }, signal)) {
      Object.assign(result, reply);
      this.report(reply);
    }
    return result;
  }

  async end(): Promise<void> {
    await Promise.all(Array.from(this.bindings.values(), (binding) => this.free(binding)));
  }

  private async replace(name: string, binding: Binding): Promise<void> {
    const earlier = this.bindings.get(name);
    this.bindings.set(name, binding);
    if (earlier) await this.free(earlier);
  }

  /** Runs after an abort too. What it fails to free goes with the session. */
  private async free({ cleanup }: Binding): Promise<void> {
    const signal = AbortSignal.timeout(CLEANUP_TIMEOUT_MS);
    for (const command of cleanup) await this.command(command, signal).catch(() => {});
  }

  private report({ executionProgress }: Reply): void {
    const stages = executionProgress?.stages ?? [];
    const tasks = stages.reduce((sum, { numTasks = 0 }) => sum + numTasks, 0);
    const done = stages.reduce((sum, { numCompletedTasks = 0 }) => sum + numCompletedTasks, 0);
    if (tasks > 0) this.context.onProgress?.(this.task, done / tasks);
  }
}
