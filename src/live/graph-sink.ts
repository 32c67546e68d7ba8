import type { WriteOptions } from '../dataset/dataset.ts';
import { GraphWriter } from '../dataset/graph-writer.ts';
import { storedKeys } from '../dataset/pseudonymous.ts';
import type { Fact } from '../model/facts.ts';
import { pseudonymKeyOf } from '../store/names.ts';
import { readPosts, readUsers } from '../store/read.ts';
import type { Store } from '../store/store.ts';
import { readStreams, type SavedStream } from '../store/streams.ts';
import { storedUses, usesAfter } from '../store/uses.ts';
import { CLOCK_POSTS, LiveCounts } from './live-counts.ts';
import { batchOptions, type Known, type Sink } from './sink.ts';

/** Loading the counts holds the batches back. After a load longer than this, they get as long to catch up. */
const QUICK_LOAD_MS = 2000;

interface Following {
  counts: LiveCounts;
  /** Of the graph that the counts show. Undefined once someone else is known to have written. */
  revision?: string;
  reloadFromMs: number;
}

/** Writes batches to Neo4j in turn and, once asked for live counts, keeps those in step. */
export class GraphSink implements Sink {
  private readonly store: Store;
  private following?: Following;
  private loading?: Promise<Following>;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly writes = { begun: 0, ended: 0 };

  constructor(store: Store) {
    this.store = store;
  }

  /** How many writes have ended. The counts take in a batch a moment after the graph does. */
  get batches(): number {
    return this.writes.ended;
  }

  streams(): Promise<SavedStream[]> {
    return readStreams(this.store);
  }

  async known(postKeys: string[], userKeys: string[]): Promise<Known> {
    const stored = storedKeys(this.store.study.folder, (await pseudonymKeyOf(this.store)) !== undefined);
    const [posts, users] = await this.store.transaction((graph) =>
      Promise.all([readPosts(graph, postKeys.map(stored)), readUsers(graph, userKeys.map(stored))]),
    );
    const found = postKeys.flatMap((key) => {
      const post = posts.get(stored(key));
      return post ? [[key, post] as const] : [];
    });
    return { posts: new Map(found), users: new Set(userKeys.filter((key) => users.has(stored(key)))) };
  }

  write(facts: Fact[], stream?: SavedStream, options?: WriteOptions): Promise<number> {
    return this.inTurn(() => {
      this.writes.begun++;
      return this.commit(facts, batchOptions(stream, options)).finally(() => this.writes.ended++);
    });
  }

  /** They are loaded at first, and again after anyone else has written to the graph. */
  async counts(capacity: number): Promise<{ counts: LiveCounts; isBehind: boolean }> {
    const { following } = this;
    if (following && (await this.isCurrent(following))) return { counts: following.counts, isBehind: false };
    if (following && performance.now() < following.reloadFromMs)
      return { counts: following.counts, isBehind: true };
    this.loading ??= this.inTurn(() => this.load(capacity)).finally(() => (this.loading = undefined));
    return { counts: (await this.loading).counts, isBehind: false };
  }

  private async commit(facts: Fact[], options: WriteOptions): Promise<number> {
    const following = this.following;
    const writer = new GraphWriter(this.store, options);
    const { deletedPosts, uses, revision } = await writer.commit(facts, true, async (graph, change) => {
      const uses = following ? await usesAfter(graph, change) : [];
      // Read last and under the writers' lock, this shows whether anyone else has committed since our last batch.
      return {
        deletedPosts: change.deletedPosts,
        uses,
        revision: following && (await this.store.revision()),
      };
    });
    if (following) {
      following.counts.update(uses, deletedPosts);
      following.revision =
        revision === following.revision ? await this.store.revision().catch(() => undefined) : undefined;
    }
    return writer.report.added;
  }

  /** A write of our own also changes the revision, and makes this check itself. */
  private async isCurrent(following: Following): Promise<boolean> {
    const { ended } = this.writes;
    const revision = await this.store.revision();
    return this.writes.begun > ended ? following.revision !== undefined : following.revision === revision;
  }

  private async load(capacity: number): Promise<Following> {
    const startedMs = performance.now();
    this.following = undefined;
    const revision = await this.store.revision();
    const counts = new LiveCounts(capacity);
    // One more than is held, so that the counts learn that there are older ones.
    for await (const uses of storedUses(this.store, CLOCK_POSTS + 1)) counts.update(uses);
    const tookMs = performance.now() - startedMs;
    this.following = {
      counts,
      revision,
      reloadFromMs: tookMs > QUICK_LOAD_MS ? performance.now() + tookMs : 0,
    };
    return this.following;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }
}
