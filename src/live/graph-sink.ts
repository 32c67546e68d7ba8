import type { Fact } from '../model/facts.ts';
import { countNewPosts } from '../store/changes.ts';
import { readPosts, readUsers } from '../store/read.ts';
import { writeGraph } from '../store/schema.ts';
import type { Store } from '../store/store.ts';
import { readStreams, type SavedStream, saveStream } from '../store/streams.ts';
import { storedUses, usesAfter } from '../store/uses.ts';
import { writeFacts } from '../store/write.ts';
import { CLOCK_POSTS, LiveCounts } from './live-counts.ts';
import type { Known, Sink } from './sink.ts';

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

  known(posts: string[], users: string[]): Promise<Known> {
    return this.store.transaction(async (graph) => ({
      posts: await readPosts(graph, posts),
      users: new Set((await readUsers(graph, users)).keys()),
    }));
  }

  write(facts: Fact[], stream?: SavedStream): Promise<number> {
    return this.inTurn(() => {
      this.writes.begun++;
      return this.commit(facts, stream).finally(() => this.writes.ended++);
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

  private async commit(facts: Fact[], stream?: SavedStream): Promise<number> {
    const following = this.following;
    const { added, deletedPosts, uses, revision } = await writeGraph(this.store, async (graph) => {
      const change = await writeFacts(graph, facts);
      const added = countNewPosts(change);
      if (stream) await saveStream(graph, { ...stream, posts: stream.posts + added });
      const uses = following ? await usesAfter(graph, change) : [];
      // Read last and under the writers' lock, this shows whether anyone else has committed since our last batch.
      return {
        added,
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
    return added;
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
