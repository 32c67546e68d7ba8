// Posts as the mixture sees them: features, an author and a thread, each numbered densely.
import { int32Column } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { domainsOf } from '../query/hosts.ts';
import { lexiconOf } from '../terms/lexicon.ts';

export const MIN_FEATURE_POSTS = 5;

/** Document d has the `features` from `offsets[d]` up to `offsets[d + 1]`. An unknown author or thread is -1. */
export interface Documents {
  offsets: Int32Array;
  features: Int32Array;
  authors: Int32Array;
  threads: Int32Array;
}

/** The features, authors and threads of the posts that a mixture is fitted on. */
export class Vocabulary {
  /** For each of the first features, its word in the lexicon. The rest are accounts mentioned and domains. */
  readonly words: number[] = [];
  readonly sizes = { features: 0, authors: 0, threads: 0 };
  private readonly corpus: Corpus;
  private readonly numbers: Record<keyof Vocabulary['sizes'], Int32Array>;

  constructor(corpus: Corpus, posts: Int32Array) {
    this.corpus = corpus;
    const wordCount = lexiconOf(corpus).index.sorted.length;
    const uses = new Int32Array(wordCount + corpus.users.count + domainsOf(corpus).names.length);
    forEachFeature(corpus, posts, (feature) => uses[feature]++);
    const features = uses.map((count, feature) => {
      if (count < MIN_FEATURE_POSTS) return -1;
      if (feature < wordCount) this.words.push(feature);
      return this.sizes.features++;
    });
    const authors = new Int32Array(corpus.users.count).fill(-1);
    const threads = new Int32Array(corpus.posts.count).fill(-1);
    const roots = threadRootsOf(corpus);
    for (const post of posts) {
      const author = corpus.posts.author[post];
      if (author >= 0 && authors[author] < 0) authors[author] = this.sizes.authors++;
      if (roots[post] !== post && threads[roots[post]] < 0) threads[roots[post]] = this.sizes.threads++;
    }
    this.numbers = { features, authors, threads };
  }

  documentsOf(posts: Int32Array): Documents {
    const { corpus, numbers } = this;
    const offsets = new Int32Array(posts.length + 1);
    const features = int32Column();
    forEachFeature(corpus, posts, (feature, at) => {
      if (numbers.features[feature] < 0) return;
      features.push(numbers.features[feature]);
      offsets[at + 1]++;
    });
    for (let at = 0; at < posts.length; at++) offsets[at + 1] += offsets[at];
    const roots = threadRootsOf(corpus);
    return {
      offsets,
      features: features.view(),
      authors: posts.map((post) => numbers.authors[corpus.posts.author[post]] ?? -1),
      threads: posts.map((post) => numbers.threads[roots[post]]),
    };
  }
}

/** Each post's words, then the accounts that it mentions, then the domains that it links to; each once. */
function forEachFeature(
  corpus: Corpus,
  posts: Int32Array,
  visit: (feature: number, at: number) => void,
): void {
  const { content, index } = lexiconOf(corpus);
  const { mentions, urls } = corpus.posts;
  const { names, ofUrl } = domainsOf(corpus);
  const firstUser = index.sorted.length;
  const firstDomain = firstUser + corpus.users.count;
  const seenAt = new Int32Array(firstDomain + names.length).fill(-1);
  const once = (feature: number, at: number) => {
    if (feature < 0 || seenAt[feature] === at) return;
    seenAt[feature] = at;
    visit(feature, at);
  };
  posts.forEach((post, at) => {
    const count = content.read(post);
    for (let place = 0; place < count; place++) once(content.words[place], at);
    for (let edge = mentions.offsets[post]; edge < mentions.offsets[post + 1]; edge++)
      once(firstUser + mentions.targets[edge], at);
    for (let edge = urls.offsets[post]; edge < urls.offsets[post + 1]; edge++)
      once(firstDomain + ofUrl[urls.targets[edge]], at);
  });
}

/** For each post, the top of its thread. Where replies form a cycle, one of its posts stands for the top. */
const threadRootsOf = derived(({ posts: { count, thread, replyTo } }) => {
  const roots = new Int32Array(count).fill(-1);
  const path: number[] = [];
  for (let post = 0; post < count; post++) {
    let top = post;
    while (roots[top] < 0) {
      roots[top] = top;
      path.push(top);
      const above = thread[top] >= 0 ? thread[top] : replyTo[top];
      if (above >= 0) top = above;
    }
    const root = roots[top];
    while (path.length > 0) roots[path.pop() as number] = root;
  }
  return roots;
});
