import { type Adjacency, EdgeList, groupBy, rowOf, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { type Filter, filterOf, visiblePosts } from '../filter.ts';
import type { SimilarUsersOptions } from './schemas.ts';

export type DocumentSettings = Filter & Pick<SimilarUsersOptions, 'documents'>;

/** One document for each user. Its terms are indexes of posts, or of hashtags. */
export interface Documents {
  /** From a user to their terms and how often each occurs. */
  counts: WeightedAdjacency;
  /** For each term, how many users have it. */
  holders: Int32Array;
  /** How many users have a document. */
  size: number;
}

/** Only the options that decide the documents, so that they can be part of a cache key. */
export function documentSettingsOf(options: DocumentSettings): DocumentSettings {
  return { documents: options.documents, ...filterOf(options) };
}

export function documentsOf(corpus: Corpus, options: DocumentSettings): Documents {
  return cachedDocuments(corpus, documentSettingsOf(options));
}

/** From a user to their terms with repeats, in the order posted rather than ascending. */
export function sequencesOf(corpus: Corpus, settings: DocumentSettings): Adjacency {
  const { timeMs } = corpus.posts;
  const posts = postsSeen(corpus, settings).sort((a, b) => (timeMs[a] || 0) - (timeMs[b] || 0) || a - b);
  const uses = usesIn(corpus, posts, settings);
  return groupBy(uses.sources.view(), corpus.users.count, uses.targets.view());
}

const cachedDocuments = derivedWith(4, (corpus, settings: DocumentSettings): Documents => {
  const counts = usesIn(corpus, postsSeen(corpus, settings), settings).toCounts(corpus.users.count);
  const holders = new Int32Array(corpus[settings.documents].count);
  for (const term of counts.targets) holders[term]++;
  const { offsets } = counts;
  const size = indexesWhere(corpus.users.count, (user) => offsets[user + 1] > offsets[user]).length;
  return { counts, holders, size };
});

function postsSeen(corpus: Corpus, filter: Filter): Int32Array {
  const visible = visiblePosts(corpus, filter);
  return indexesWhere(visible.length, (post) => visible[post] === 1);
}

function usesIn(corpus: Corpus, posts: Int32Array, { documents }: DocumentSettings): EdgeList {
  const { author, repostOf, replyTo, hashtags } = corpus.posts;
  const uses = new EdgeList();
  for (const post of posts) {
    const terms = documents === 'posts' ? [repostOf[post], replyTo[post]] : rowOf(hashtags, post);
    for (const term of terms) uses.add(author[post], term);
  }
  return uses;
}
