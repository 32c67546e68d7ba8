import type { WriteOptions } from '../dataset/dataset.ts';
import { GraphWriter } from '../dataset/graph-writer.ts';
import { storedKeys } from '../dataset/pseudonymous.ts';
import type { Fact } from '../model/facts.ts';
import { pseudonymKeyOf } from '../store/names.ts';
import { readPosts, readUsers } from '../store/read.ts';
import type { Store } from '../store/store.ts';
import { readStreams, type SavedStream } from '../store/streams.ts';
import { batchOptions, type Known, type Sink } from './sink.ts';

/** Writes batches to Neo4j in turn. */
export class GraphSink implements Sink {
  private readonly store: Store;
  private readonly onWrite?: () => void;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(store: Store, onWrite?: () => void) {
    this.store = store;
    this.onWrite = onWrite;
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
    const writer = new GraphWriter(this.store, batchOptions(stream, options));
    const done = this.queue.then(() => writer.commit(facts)).finally(this.onWrite);
    this.queue = done.catch(() => {});
    return done.then(() => writer.report.added);
  }
}
