import { degreeOf, rowOf, transpose } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derived } from '../../corpus/derived.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { topPosts } from '../evidence.ts';
import { TopK } from '../ranking.ts';
import { withSimilarity } from './presets.ts';
import { type UrlsOptions, type UrlsReport, urlsOptions } from './schemas.ts';
import { describeTopic, postsAmong, postsOf, topicOf } from './topic.ts';
import { keepTargets, type Usage } from './usage.ts';

const postsByUrl = derived(({ posts, urls }) => transpose(posts.urls, urls.count));
const linkingPosts = derived(({ corpus, posts }: Usage) =>
  keepTargets(posts, (post) => degreeOf(corpus.posts.urls, post)),
);

/** The links of a hashtag's topic, by the mean likes and reposts of the posts that carry them. */
export function urls(corpus: Corpus, input: UrlsOptions): UrlsReport {
  const options = withSimilarity(parseOptions(urlsOptions, input));
  const { likeWeight, evidence } = options;
  const topic = topicOf(corpus, options);
  const { posts, likes, reposts } = totalsByUrl(corpus, postsOf(topic, linkingPosts(topic.usage)));

  // Whole counts are summed before they are weighted, so equal URLs score exactly alike in every engine.
  const likePart = (url: number) => (likeWeight * likes[url]) / posts[url];
  const repostPart = (url: number) => ((1 - likeWeight) * reposts[url]) / posts[url];
  const top = new TopK(options.limit);
  const minPosts = Math.max(1, options.minPosts);
  for (let url = 0; url < posts.length; url++) {
    if (posts[url] >= minPosts) top.offer(url, likePart(url) + repostPart(url));
  }
  const results = top.best().map(({ index: url, score }) => ({
    url: stringAt(corpus.urls.keys, url),
    score,
    parts: { likes: likePart(url), reposts: repostPart(url) },
    posts: posts[url],
    likes: likes[url],
    reposts: reposts[url],
    topPosts:
      evidence > 0 ? topPosts(corpus, postsAmong(topic, rowOf(postsByUrl(corpus), url)), evidence) : [],
  }));
  return { results, topic: describeTopic(topic), options, warnings: topic.warnings };
}

function totalsByUrl(
  corpus: Corpus,
  carriers: Int32Array,
): Record<'posts' | 'likes' | 'reposts', Float64Array> {
  const { offsets, targets } = corpus.posts.urls;
  const engagement = engagementOf(corpus);
  const [posts, likes, reposts] = [0, 1, 2].map(() => new Float64Array(corpus.urls.count));
  for (let i = 0; i < carriers.length; i++) {
    const post = carriers[i];
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) {
      posts[targets[edge]]++;
      likes[targets[edge]] += engagement.likes[post];
      reposts[targets[edge]] += engagement.reposts[post];
    }
  }
  return { posts, likes, reposts };
}
