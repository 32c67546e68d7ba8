import { rowOf } from '../corpus/adjacency.ts';
import { findString, stringAt } from '../corpus/strings.ts';
import type { Dataset, WriteOptions } from '../dataset/dataset.ts';
import type { Fact } from '../model/facts.ts';
import type { SavedStream } from '../store/streams.ts';
import { batchOptions, type Known, type KnownPost, type Sink } from './sink.ts';

/** For a dataset without Neo4j. Nothing outlives the process, so no stream is saved. */
export class MemorySink implements Sink {
  private readonly dataset: Dataset;

  constructor(dataset: Dataset) {
    this.dataset = dataset;
  }

  async streams(): Promise<SavedStream[]> {
    return [];
  }

  async known(postKeys: string[], userKeys: string[]): Promise<Known> {
    const { posts, users, hashtags, languages } = (await this.dataset.current()).corpus;
    const stored = await this.dataset.storedKeys();
    const found = new Map<string, KnownPost>();
    for (const key of postKeys) {
      const post = findString(posts.keys, stored(key));
      if (post < 0) continue;
      const names = Array.from(rowOf(posts.hashtags, post), (tag) => stringAt(hashtags.keys, tag));
      found.set(key, { hashtags: names, lang: languages[posts.lang[post]] });
    }
    return {
      posts: found,
      users: new Set(userKeys.filter((key) => findString(users.keys, stored(key)) >= 0)),
    };
  }

  async write(facts: Fact[], stream?: SavedStream, options?: WriteOptions): Promise<number> {
    return facts.length === 0 ? 0 : (await this.dataset.write([facts], batchOptions(stream, options))).added;
  }
}
