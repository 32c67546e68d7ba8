// The posts and reposts that trends count, and what each hashtag or domain is used in.
import { type Adjacency, EdgeList, rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { postsByHashtag, repostsOf } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { Presence } from '../../model/facts.ts';
import { visiblePosts } from '../filter.ts';
import { domainsOf } from '../query/hosts.ts';
import type { UseIndex, Uses } from './rank.ts';
import type { TrendsSettings } from './schemas.ts';

export interface CorpusUses extends Uses<number> {
  /** Whether the post counts, whatever its time. */
  counts(post: number): boolean;
}

const postsByDomain = derived((corpus) => {
  const { names, ofUrl } = domainsOf(corpus);
  const { offsets, targets } = corpus.posts.urls;
  const edges = new EdgeList();
  for (let post = 0; post < corpus.posts.count; post++) {
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) edges.add(ofUrl[targets[edge]], post);
  }
  return edges.toAdjacency(names.length);
});

/** A time after `latestMs` is taken as unknown. */
export function usesIn(
  corpus: Corpus,
  { match, lang, platform }: TrendsSettings,
  latestMs: number,
): CorpusUses {
  const { keys, presence, timeMs, author } = corpus.posts;
  const visible = visiblePosts(corpus, { match, lang, platform });
  return {
    counts: (post) => visible[post] === 1 && presence[post] === Presence.full,
    keyOf: (post) => stringAt(keys, post),
    timeOf: (post) => (timeMs[post] > latestMs ? Number.NaN : timeMs[post]),
    accountOf: (post) => (author[post] < 0 ? undefined : author[post]),
  };
}

export function hashtagUses(corpus: Corpus, uses: CorpusUses): UseIndex<number, number> {
  return withReposts(corpus, uses, postsByHashtag(corpus), (tag) => stringAt(corpus.hashtags.keys, tag));
}

export function domainUses(corpus: Corpus, uses: CorpusUses): UseIndex<number, number> {
  return withReposts(corpus, uses, postsByDomain(corpus), (domain) => domainsOf(corpus).names[domain]);
}

function withReposts(
  corpus: Corpus,
  uses: CorpusUses,
  postsByTag: Adjacency,
  nameOf: (tag: number) => string,
): UseIndex<number, number> {
  const { counts } = uses;
  const { offsets, targets: reposts } = repostsOf(corpus);
  return {
    ...uses,
    tags: Array(postsByTag.offsets.length - 1).keys(),
    nameOf,
    usesOf(tag) {
      const found: number[] = [];
      for (const post of rowOf(postsByTag, tag)) {
        if (corpus.posts.repostOf[post] < 0 && counts(post)) found.push(post);
        for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) {
          if (counts(reposts[edge])) found.push(reposts[edge]);
        }
      }
      return found;
    },
  };
}
