import { RELOADING } from '../model/client-contract.ts';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { jobsIn } from '../runtime/jobs.ts';
import { Lane } from '../runtime/lane.ts';
import { TokenBucket } from '../runtime/token-bucket.ts';
import type { LoadedCorpus } from '../store/corpus-cache.ts';
import { dataStamp } from '../store/stamp.ts';
import type { Store } from '../store/store.ts';
import type { CorpusView } from './dataset.ts';
import type { CorpusSource } from './stored-dataset.ts';

const jobs = jobsIn<typeof import('../store/corpus-cache.ts')>('store/corpus-cache');

/** Each request asks Neo4j whether the graph changed. Past this rate, requests share the last answer. */
const CHECKS_PER_SECOND = 10;
const CHECK_BURST = 50;
const CHECK_TIMEOUT_MS = 2000;
/** How long a request waits for a reload before the older corpus answers it. */
const RELOAD_WAIT_MS = 8000;

/** Keeps a service's corpus up with the graph. It loads on another thread, and outlasts Neo4j's absence. */
export class CorpusWatcher implements CorpusSource {
  private readonly store: Store;
  private readonly checks = new TokenBucket(CHECKS_PER_SECOND, CHECK_BURST);
  private loaded?: LoadedCorpus;
  private loading?: { done: Promise<LoadedCorpus>; stamp: string; lane: Lane };
  private latest?: Promise<CorpusView>;
  private slowUntilMs = 0;

  constructor(store: Store) {
    this.store = store;
  }

  current(): Promise<CorpusView> {
    if (this.checks.take() || !this.latest) this.latest = this.refresh();
    return this.latest;
  }

  changed(): void {
    this.latest = undefined;
  }

  async close(): Promise<void> {
    await this.loading?.lane.close();
  }

  private async refresh(): Promise<CorpusView> {
    if (!this.loaded)
      return { corpus: (await this.loadAsOf(await dataStamp(this.store))).corpus, warnings: [] };
    const older = (warning: string) => ({
      corpus: (this.loaded as LoadedCorpus).corpus,
      warnings: [warning],
    });
    try {
      const stamp = await within(CHECK_TIMEOUT_MS, dataStamp(this.store));
      if (stamp === undefined)
        return older('Neo4j is slow to answer. This answer is from the graph as last loaded.');
      if (stamp === this.loaded.stamp) return { corpus: this.loaded.corpus, warnings: [] };
      if (performance.now() < this.slowUntilMs) return older(RELOADING);
      const reloaded = await within(RELOAD_WAIT_MS, this.loadAsOf(stamp));
      return reloaded ? { corpus: reloaded.corpus, warnings: [] } : older(RELOADING);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error.kind !== 'unavailable') throw error;
      return older(`${messageOf(error)} This answer is from the graph as last loaded.`);
    }
  }

  /** A corpus at least as new as `stamp`. A load that began earlier may have missed it, so it is waited out. */
  private async loadAsOf(stamp: string): Promise<LoadedCorpus> {
    if (this.loading && this.loading.stamp !== stamp) {
      const earlier = await this.loading.done;
      if (earlier.stamp === stamp || performance.now() < this.slowUntilMs) return earlier;
    }
    if (!this.loading) {
      const lane = new Lane();
      this.loading = { done: this.load(lane), stamp, lane };
    }
    return this.loading.done;
  }

  private async load(lane: Lane): Promise<LoadedCorpus> {
    const startedMs = performance.now();
    try {
      const job = jobs.call('loadCorpusAt', this.store.connection);
      const isReload = this.loaded !== undefined;
      this.loaded = await lane.run(job);
      const tookMs = performance.now() - startedMs;
      // A large graph under a stream is always changing: rest as long as the load took, or nothing else would run.
      if (isReload && tookMs > RELOAD_WAIT_MS) this.slowUntilMs = performance.now() + tookMs;
      return this.loaded;
    } finally {
      this.loading = undefined;
      await lane.close();
    }
  }
}

/** Undefined when the work is not done in time. It goes on regardless. */
function within<T>(timeoutMs: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, timeoutMs, undefined);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
