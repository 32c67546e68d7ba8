import { rowOf } from '../corpus/adjacency.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { findString, stringAt } from '../corpus/strings.ts';
import type { Dataset } from '../dataset/dataset.ts';
import { type Fact, Presence } from '../model/facts.ts';
import type { SavedStream } from '../store/streams.ts';
import type { Known, KnownPost, Sink } from './sink.ts';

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
    const found = new Map<string, KnownPost>();
    for (const key of postKeys) {
      const post = findString(posts.keys, key);
      if (post < 0) continue;
      const names = Array.from(rowOf(posts.hashtags, post), (tag) => stringAt(hashtags.keys, tag));
      found.set(key, { hashtags: names, lang: languages[posts.lang[post]] });
    }
    return { posts: found, users: new Set(userKeys.filter((key) => findString(users.keys, key) >= 0)) };
  }

  async write(facts: Fact[]): Promise<number> {
    if (facts.length === 0) return 0;
    const before = await this.dataset.current();
    await this.dataset.write([facts]);
    const after = await this.dataset.current();
    const keys = new Set(facts.flatMap((fact) => (fact.type === 'post' ? fact.key : [])));
    return [...keys].filter((key) => holds(after.corpus, key) && !holds(before.corpus, key)).length;
  }
}

function holds({ posts }: Corpus, key: string): boolean {
  return posts.presence[findString(posts.keys, key)] === Presence.full;
}
