import { RELOADING } from '../model/client-contract.ts';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { TokenBucket } from '../runtime/token-bucket.ts';
import type { LoadedCorpus } from '../store/corpus-cache.ts';
import { dataStamp } from '../store/stamp.ts';
import type { Store } from '../store/store.ts';
import { CorpusFollower } from './corpus-follower.ts';
import type { CorpusView } from './dataset.ts';
import type { CorpusSource } from './stored-dataset.ts';

/** Each request asks Neo4j whether the graph changed. Past this rate, requests share the last answer. */
const CHECKS_PER_SECOND = 10;
const CHECK_BURST = 50;
const CHECK_TIMEOUT_MS = 2000;
/** How long a request waits for a load before the older corpus answers it. */
const RELOAD_WAIT_MS = 8000;
/** The record of writes is bounded, so a service that nobody asks must keep up too. */
const KEEP_UP_EVERY_MS = 5000;

/** A service's corpus: it follows the graph, bounds what a request waits, and outlasts Neo4j's absence. */
export class CorpusWatcher implements CorpusSource {
  private readonly store: Store;
  private readonly follower: CorpusFollower;
  private readonly checks = new TokenBucket(CHECKS_PER_SECOND, CHECK_BURST);
  private latest?: Promise<CorpusView>;
  private timer?: NodeJS.Timeout;

  constructor(store: Store) {
    this.store = store;
    this.follower = new CorpusFollower(store);
    this.keepUpLater();
  }

  current(): Promise<CorpusView> {
    if (this.checks.take() || !this.latest) this.latest = this.refresh();
    return this.latest;
  }

  changed(): void {
    this.latest = undefined;
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.follower.close();
  }

  private async refresh(): Promise<CorpusView> {
    const { follower } = this;
    if (!follower.loaded) return follower.current();
    const older = (warning: string) => ({
      corpus: (follower.loaded as LoadedCorpus).corpus,
      warnings: [warning],
    });
    try {
      const stamp = await within(CHECK_TIMEOUT_MS, dataStamp(this.store));
      if (stamp === undefined)
        return older('Neo4j is slow to answer. This answer is from the graph as last loaded.');
      if (stamp === follower.loaded.stamp) return { corpus: follower.loaded.corpus, warnings: [] };
      const loaded = await within(RELOAD_WAIT_MS, this.loadUnlessResting(stamp));
      return loaded ? { corpus: loaded.corpus, warnings: [] } : older(RELOADING);
    } catch (error) {
      if (!(error instanceof SwaygraphError) || error.kind !== 'unavailable') throw error;
      return older(`${messageOf(error)} This answer is from the graph as last loaded.`);
    }
  }

  /** Others may keep writing to a large graph: a slow full load is followed by as long a rest from them. */
  private async loadUnlessResting(stamp: string): Promise<LoadedCorpus | undefined> {
    const { follower } = this;
    if ((await follower.afterLoading())?.stamp === stamp) return follower.loaded;
    const { endedMs, tookMs } = follower.lastReload;
    const isResting = tookMs > RELOAD_WAIT_MS && performance.now() < endedMs + tookMs;
    return isResting && !(await follower.canPatch(stamp)) ? undefined : follower.load();
  }

  private keepUpLater(): void {
    const keepUp = async () => {
      // A failure is left for the next request to meet and report.
      await this.follower.keepUp().catch(() => {});
      if (this.timer) this.keepUpLater();
    };
    this.timer = setTimeout(keepUp, KEEP_UP_EVERY_MS).unref();
  }
}

/** Undefined when the work is not done in time. It goes on regardless. */
function within<T>(timeoutMs: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, timeoutMs, undefined);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
