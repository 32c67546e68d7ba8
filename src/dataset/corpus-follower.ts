import { jobsIn } from '../runtime/jobs.ts';
import { Lane } from '../runtime/lane.ts';
import { countSharedMemory } from '../runtime/shared-memory.ts';
import type { LoadedCorpus } from '../store/corpus-cache.ts';
import { dataStamp } from '../store/stamp.ts';
import type { Store } from '../store/store.ts';
import { writesBetween } from '../store/touched-between.ts';
import type { CorpusView } from './dataset.ts';
import type { CorpusSource } from './stored-dataset.ts';

const jobs = jobsIn<typeof import('../store/load-job.ts')>('store/load-job');

/** A snapshot is as large as the corpus, so a graph that keeps changing gets one only so often. */
const SAVE_EVERY_MS = 60_000;

/** Keeps a corpus up with the graph, on another thread. `current` waits for as long as that takes. */
export class CorpusFollower implements CorpusSource {
  loaded?: LoadedCorpus;
  /** When the last full load ended, and how long it took. The first does not count. */
  lastReload = { endedMs: 0, tookMs: 0 };
  private readonly store: Store;
  private readonly lane = new Lane();
  private isClosed = false;
  private loading?: Promise<LoadedCorpus>;
  private saved = { stamp: '', atMs: Number.NEGATIVE_INFINITY };

  constructor(store: Store) {
    this.store = store;
  }

  async current(): Promise<CorpusView> {
    const stamp = await dataStamp(this.store);
    const known = this.loaded?.stamp === stamp ? this.loaded : await this.afterLoading();
    return { corpus: (known?.stamp === stamp ? known : await this.load()).corpus, warnings: [] };
  }

  /** A load that is under way may have missed the latest write, so it is waited out before another is asked for. */
  async afterLoading(): Promise<LoadedCorpus | undefined> {
    return this.loading ?? this.loaded;
  }

  load(): Promise<LoadedCorpus> {
    this.loading ??= this.run().finally(() => (this.loading = undefined));
    return this.loading;
  }

  /** Whether the way to `stamp` is known, so that it takes no full load. */
  async canPatch(stamp: string): Promise<boolean> {
    const { loaded } = this;
    return loaded?.hasJoins === false && (await writesBetween(this.store, loaded.stamp, stamp)) !== undefined;
  }

  /** Takes in swaygraph's own writes, and brings the snapshot up to date when that is due. */
  async keepUp(): Promise<void> {
    if (!this.loaded || this.loading) return;
    const stamp = await dataStamp(this.store);
    const isDue =
      stamp === this.loaded.stamp ? this.saved.stamp !== stamp && this.isSaveDue : await this.canPatch(stamp);
    if (isDue && !this.isClosed) await this.load();
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.lane.close();
  }

  private get isSaveDue(): boolean {
    return performance.now() - this.saved.atMs > SAVE_EVERY_MS;
  }

  private async run(): Promise<LoadedCorpus> {
    const [earlier, saves, startedMs] = [this.loaded, this.isSaveDue, performance.now()];
    const loaded = await this.lane.run(jobs.call('loadCorpusAt', this.store.connection, { earlier, saves }));
    const endedMs = performance.now();
    if (saves || loaded.from === 'graph') this.saved = { stamp: loaded.stamp, atMs: endedMs };
    if (earlier && loaded.from === 'graph') this.lastReload = { endedMs, tookMs: endedMs - startedMs };
    // Indexes and cached answers hang on the corpus object, so an unchanged one must stay the same.
    if (earlier && loaded.from === 'earlier') return earlier;
    countSharedMemory(loaded.corpus);
    this.loaded = loaded;
    return loaded;
  }
}
