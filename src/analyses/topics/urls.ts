import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { stringAt } from '../../corpus/strings.ts';
import { postsBehind, topPosts, totalsOf } from '../evidence.ts';
import { parseOptions } from '../options.ts';
import { TopK } from '../ranking.ts';
import { withSimilarity } from './presets.ts';
import { type UrlsOptions, type UrlsReport, urlsOptions } from './schemas.ts';
import { describeTopic, postsOf, topicOf } from './topic.ts';

/** The links of a hashtag's topic, by the mean likes and reposts of the posts that carry them. */
export function urls(corpus: Corpus, input: UrlsOptions): UrlsReport {
  const options = withSimilarity(parseOptions(urlsOptions, input));
  const { likeWeight } = options;
  const topic = topicOf(corpus, options);
  const posts = postsOf(topic);
  const { offsets, targets } = corpus.posts.urls;
  const forEachUrl = (post: number, visit: (url: number, post: number) => void) => {
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) visit(targets[edge], post);
  };

  const { likes, reposts } = engagementOf(corpus);
  const counts = new Int32Array(corpus.urls.count);
  const [liked, reposted] = [new Float64Array(counts.length), new Float64Array(counts.length)];
  const tally = (url: number, post: number) => {
    counts[url]++;
    liked[url] += likes[post];
    reposted[url] += reposts[post];
  };
  for (let i = 0; i < posts.length; i++) forEachUrl(posts[i], tally);

  // Whole counts are summed before they are weighted, so equal URLs score exactly alike in every engine.
  const likePart = (url: number) => (likeWeight * liked[url]) / counts[url];
  const repostPart = (url: number) => ((1 - likeWeight) * reposted[url]) / counts[url];
  const top = new TopK(options.limit);
  const minPosts = Math.max(1, options.minPosts);
  for (let url = 0; url < counts.length; url++) {
    if (counts[url] >= minPosts) top.offer(url, likePart(url) + repostPart(url));
  }

  const ranked = top.best();
  const leaders = ranked.map(({ index }) => index);
  const behind = postsBehind(posts, leaders, corpus.urls.count, forEachUrl);
  const results = ranked.map(({ index: url, score }, place) => ({
    url: stringAt(corpus.urls.keys, url),
    score,
    parts: { likes: likePart(url), reposts: repostPart(url) },
    ...totalsOf(corpus, behind[place]),
    topPosts: topPosts(corpus, behind[place], options.evidence),
  }));
  return { results, topic: describeTopic(topic), options, warnings: topic.warnings };
}
