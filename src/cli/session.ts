import type { Command } from 'commander';
import type { RunContext } from '../analyses/report.ts';
import type { Dataset } from '../dataset/dataset.ts';
import type { FileOptions } from '../dataset/files.ts';
import { SwaygraphError } from '../model/errors.ts';
import { collectGarbageSooner } from '../runtime/memory.ts';
import type { FileReport } from '../sources/files/index.ts';
import { type ReadOptions, readOptions } from '../sources/files/options.ts';
import type { Store } from '../store/store.ts';
import { addFlags } from './flags.ts';
import { openChosenStore } from './study-flag.ts';
import { clearProgress, showProgress, warn } from './terminal.ts';

/** Files to read, or another study to open, instead of the chosen graph. */
export interface DataChoice {
  from?: string[];
  read?: ReadOptions;
  /** Whether a snapshot may stand for files that have not changed. */
  cache?: boolean;
  /** A study to open, and to create if need be, in place of the one that the user chose. */
  study?: string;
}

/** Gives the command `--from` and the flags that say how to read files. */
export function addDataFlags(command: Command): () => DataChoice {
  const heading = 'Reading files:';
  command.addOption(
    command
      .createOption('--from <files...>', 'Read these files or folders instead of Neo4j')
      .helpGroup(heading),
  );
  const flags = addFlags(command, readOptions, { heading });
  command.addOption(
    command
      .createOption('--no-cache', 'Read the files anew, and keep no snapshot of them')
      .helpGroup(heading),
  );
  return () => {
    const from = command.getOptionValue('from');
    if (!from && !command.getOptionValue('stream') && Object.keys(flags.given()).length > 0) {
      throw new SwaygraphError('usage', 'Flags that say how to read files go with --from.');
    }
    return { from, read: flags.parse(), cache: command.getOptionValue('cache') };
  };
}

/** Reading with progress, and with each file's skipped rows and warnings on standard error. */
export function withTerminalFeedback(read: ReadOptions = {}): FileOptions {
  collectGarbageSooner();
  return {
    ...read,
    onProgress: ({ file, bytesRead, totalBytes }) =>
      showProgress(file, totalBytes ? bytesRead / totalBytes : undefined),
    onFile({ file, problems, skipped, warnings }: FileReport) {
      for (const { line, cause } of problems) warn(`${file}:${line}: skipped: ${cause}`);
      if (skipped > problems.length) warn(`${file}: ${skipped - problems.length} more rows were skipped`);
      for (const warning of warnings) warn(`${file}: ${warning}`);
    },
  };
}

/** What a command opens, opened on first use and closed when the command ends. */
export class Session {
  readonly context: RunContext = { onProgress: showProgress };
  private readonly choice: DataChoice;
  private readonly cleanups: (() => unknown)[] = [];
  private openedStore?: Promise<Store>;
  private openedDataset?: Promise<Dataset>;

  constructor(choice: DataChoice) {
    this.choice = choice;
  }

  store(): Promise<Store> {
    this.openedStore ??= openChosenStore(this.choice.study).then((store) => {
      this.onEnd(() => store.close());
      return store;
    });
    return this.openedStore;
  }

  /** The `--from` files, else the graph. With `watch`, as a service needs, it follows the graph's changes. */
  dataset({ watch = false } = {}): Promise<Dataset> {
    this.openedDataset ??= this.choice.from ? this.readFiles(this.choice.from, watch) : this.openGraph(watch);
    return this.openedDataset;
  }

  /** From here on the first SIGINT or SIGTERM aborts the context's signal; the second ends the process. */
  interruptible(): AbortSignal {
    if (this.context.signal) return this.context.signal;
    const controller = new AbortController();
    const release = () => process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    const interrupt = () => {
      release();
      controller.abort();
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    this.onEnd(release);
    this.context.signal = controller.signal;
    return controller.signal;
  }

  /** Cleanups run last first. */
  onEnd(cleanup: () => unknown): void {
    this.cleanups.push(cleanup);
  }

  async end(): Promise<void> {
    clearProgress();
    for (const cleanup of this.cleanups.splice(0).reverse()) await cleanup();
  }

  /** A service takes writes, which need more than a snapshot holds. */
  private async readFiles(paths: string[], isService: boolean): Promise<Dataset> {
    const { FilesDataset } = await import('../dataset/files-dataset.ts');
    const { read, cache } = this.choice;
    return FilesDataset.read(paths, { ...withTerminalFeedback(read), cache: cache && !isService });
  }

  private async openGraph(watch: boolean): Promise<Dataset> {
    const [store, { StoredDataset, loadedOnce }] = await Promise.all([
      this.store(),
      import('../dataset/stored-dataset.ts'),
    ]);
    const source = watch
      ? new (await import('../dataset/corpus-watcher.ts')).CorpusWatcher(store)
      : loadedOnce(store, (facts) =>
          showProgress(`Loading the graph: ${facts.toLocaleString('en')} records`),
        );
    const dataset = new StoredDataset(store, source);
    this.onEnd(() => dataset.close());
    return dataset;
  }
}

export async function withSession(
  choice: DataChoice,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const session = new Session(choice);
  try {
    await work(session);
  } finally {
    await session.end();
  }
}
