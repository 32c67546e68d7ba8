import type { z } from 'zod';
import type { RunContext } from './analyses/report.ts';
import type { AnyReport } from './catalogue/analysis.ts';
import type { AnalysisName, OptionsOf, ReportOf } from './catalogue/index.ts';
import type { Corpus } from './corpus/corpus.ts';
import type { Dataset, WriteOptions } from './dataset/dataset.ts';
import { type ImportOptions, type ImportReport, importFiles } from './dataset/files.ts';
import {
  askByName,
  type Engine,
  type EngineName,
  type EngineSettings,
  openEngine,
} from './engines/engine.ts';
import type { LabelReport } from './labelling/label.ts';
import type { LabelContext } from './labelling/labeller.ts';
import type { labelOptions } from './labelling/schemas.ts';
import type { CollectRequest } from './live/collect/index.ts';
import type { CollectReport } from './live/collect/schemas.ts';
import type { Fact } from './model/facts.ts';
import { GivenRecords } from './model/given-records.ts';
import type { ImportEntry, UndoReport } from './model/imports.ts';
import type { LabelTask, SocialRecord, Stance } from './model/records.ts';
import type { PublishReport } from './output/publish/publish.ts';
import type { TopicReport, TopicReportOptions } from './output/report/index.ts';
import type { OpenOptions } from './store/connect.ts';

type EngineChoice = EngineSettings & RunContext & { engine?: EngineName };

type RecordsOptions = Pick<WriteOptions, 'source' | 'pseudonymize' | 'adopt'> & {
  onWarning?(warning: string): void;
};

/** The library's handle on a Neo4j graph. */
export interface Graph {
  /** The graph as it is now, for the analyses. After a write it is made from the last one and what changed. */
  corpus(): Promise<Corpus>;
  importFiles(paths: string[], options?: ImportOptions): Promise<ImportReport>;
  importRecords(
    records: Iterable<SocialRecord> | AsyncIterable<SocialRecord>,
    options?: RecordsOptions,
  ): Promise<void>;
  /** What came in, the oldest first. */
  imports(): Promise<ImportEntry[]>;
  /** Removes what only that import brought. */
  undoImport(id: number): Promise<UndoReport>;
  /** Rows as plain JSON. The query may write. */
  cypher<Row = Record<string, unknown>>(query: string, parameters?: Record<string, unknown>): Promise<Row[]>;
  /** Runs an analysis by its command's name, on any engine. */
  ask<Name extends AnalysisName>(
    name: Name,
    options: OptionsOf<Name>,
    on?: EngineChoice,
  ): Promise<ReportOf<Name>>;
  ask<Result extends AnyReport>(name: string, options?: object, on?: EngineChoice): Promise<Result>;
  /** Takes the options of the `publish` command. */
  publish(options?: object, on?: EngineChoice): Promise<PublishReport>;
  /** Takes the options of the `export` command, and returns warnings. */
  export(options: Record<string, unknown>): Promise<string[]>;
  /** A topic's report as one HTML page, with the study's imports and gaps. */
  report(options: TopicReportOptions, context?: RunContext): Promise<TopicReport>;
  /** Sets the stance of one post towards another. Both are keys, as in `x:10`. */
  correct(from: string, to: string, stance: Stance): Promise<void>;
  /** Takes the options of the `collect` command, with `network` and `query`. */
  collect(request: CollectRequest): Promise<CollectReport>;
  /** Takes the options of the `label` command. */
  label(task: LabelTask, options: z.input<typeof labelOptions>, context?: LabelContext): Promise<LabelReport>;
  forget(user: string): Promise<void>;
  /** Leaves the server running. */
  close(): Promise<void>;
}

/** The driver is loaded only here, so a program that reads files alone never pays for it. */
export async function openGraph(options?: OpenOptions): Promise<Graph> {
  const [{ openStore }, { CorpusFollower }, { StoredDataset }] = await Promise.all([
    import('./store/connect.ts'),
    import('./dataset/corpus-follower.ts'),
    import('./dataset/stored-dataset.ts'),
  ]);
  const store = await openStore(options);
  const dataset = new StoredDataset(store, new CorpusFollower(store));
  return {
    corpus: async () => (await dataset.current()).corpus,
    importFiles: (paths, fileOptions) => importFiles(dataset, paths, fileOptions),
    async importRecords(records, { source = 'importRecords', pseudonymize, adopt, onWarning } = {}) {
      const { warnings } = await dataset.write(factsOf(records), { source, pseudonymize, adopt });
      for (const warning of warnings) onWarning?.(warning);
    },
    imports: () => dataset.imports(),
    undoImport: (id) => dataset.undo(id),
    cypher: (query, parameters) => store.query(query, parameters, { write: true }),
    ask: <Result>(name: string, input = {}, on: EngineChoice = {}) =>
      withEngine(dataset, on, (engine) => askByName(engine, name, input, on) as Promise<Result>),
    async publish(input, on = {}) {
      const { publish } = await import('./output/publish/publish.ts');
      return withEngine(dataset, on, (engine) => publish(dataset, engine, input, on));
    },
    export: async (input) => (await import('./output/export/formats.ts')).planExport(input)(dataset),
    report: async (input, context) =>
      (await import('./output/report/report.ts')).reportOn(dataset, input, context),
    correct: (from, to, stance) => dataset.correct({ type: 'answer', from, to, stance }),
    collect: async (request) => (await import('./live/collect/index.ts')).collect(dataset, request),
    async label(task, input, context) {
      const { labelPosts } = await import('./labelling/label.ts');
      return labelPosts(
        (await dataset.current()).corpus,
        (facts) => dataset.write([facts]),
        task,
        input,
        context,
      );
    },
    forget: async (user) => void (await (await import('./dataset/forget.ts')).forget(dataset, user)),
    close: () => dataset.close().finally(() => store.close()),
  };
}

async function* factsOf(
  records: Iterable<SocialRecord> | AsyncIterable<SocialRecord>,
): AsyncGenerator<Fact[]> {
  const given = new GivenRecords();
  for await (const record of records) yield given.factsOf(record);
  yield given.end();
}

async function withEngine<T>(
  dataset: Dataset,
  on: EngineChoice,
  use: (engine: Engine) => Promise<T>,
): Promise<T> {
  const engine = await openEngine(on.engine ?? 'local', async () => dataset, on);
  try {
    return await use(engine);
  } finally {
    await engine.close?.();
  }
}
