import { type Filter, visiblePosts } from '../../analyses/filter.ts';
import { hashtagsLike, SUGGESTIONS } from '../../analyses/lookup.ts';
import { matchingPosts } from '../../analyses/query/matching.ts';
import { describeHashtag, describePost } from '../../analyses/rows.ts';
import { usageOf } from '../../analyses/topics/usage.ts';
import { degreeOf, rowOf, unionOfRows, type WeightedAdjacency } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { findString, stringAt } from '../../corpus/strings.ts';
import type { Query } from '../../model/query/tree.ts';
import type { Post } from './graph.ts';
import type { PostSource } from './source.ts';

/** For files, which are in memory by the time that they are read. */
export function corpusSource(corpus: Corpus, filter: Filter): PostSource {
  const { posts, users, hashtags, urls } = corpus;
  const usage = usageOf(corpus, filter);
  const tagsNamed = (names: string[]) =>
    names.map((name) => findString(hashtags.keys, name)).filter((tag) => tag >= 0);
  const countsIn = ({ offsets, weights }: WeightedAdjacency, tag: number) => [
    ...weights.subarray(offsets[tag], offsets[tag + 1]),
  ];

  function matching(query: Query, within: Filter): Int32Array {
    const [matches, visible] = [matchingPosts(corpus, query), visiblePosts(corpus, within)];
    return indexesWhere(
      posts.count,
      (post) => matches[post] + visible[post] === 2 && posts.repostOf[post] < 0,
    );
  }

  function linksOf(post: number): Post {
    return {
      key: stringAt(posts.keys, post),
      author: posts.author[post] < 0 ? null : stringAt(users.keys, posts.author[post]),
      hashtags: Array.from(rowOf(posts.hashtags, post), (tag) => stringAt(hashtags.keys, tag)),
      urls: Array.from(rowOf(posts.urls, post), (url) => stringAt(urls.keys, url)),
    };
  }

  return {
    hashtags: async (names) =>
      tagsNamed(names).map((tag) => ({ ...describeHashtag(corpus, tag), posts: degreeOf(usage.posts, tag) })),
    hashtagsLike: async (name) =>
      hashtagsLike(corpus, name, SUGGESTIONS).map((tag) => stringAt(hashtags.keys, tag)),
    countMatches: async (query, within) => matching(query, within).length,

    async neighbourhood(name) {
      const [tag] = tagsNamed([name]);
      const [authors, links] = [usage.authors, usage.urls].map(({ byTag }) => new Set(rowOf(byTag, tag)));
      const isNear = (post: number) =>
        authors.has(posts.author[post]) || rowOf(posts.urls, post).some((url) => links.has(url));
      return [...new Set(usage.posts.targets)].filter(isNear).map(linksOf);
    },

    counts: async (names) =>
      tagsNamed(names).map((tag) => ({
        hashtag: stringAt(hashtags.keys, tag),
        user: countsIn(usage.authors.byTag, tag),
        url: countsIn(usage.urls.byTag, tag),
      })),

    async posts(subject) {
      const found =
        'query' in subject
          ? matching(subject.query, filter)
          : unionOfRows(usage.posts, tagsNamed(subject.hashtags), posts.count);
      return Array.from(found, (post) => ({
        ...linksOf(post),
        followers: users.followers[posts.author[post]] || 0,
        row: describePost(corpus, post),
      }));
    },
  };
}
