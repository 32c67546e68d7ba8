import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { engagementOf } from '../../corpus/indexes.ts';
import { parseOptions } from '../../model/options.ts';
import { discounted } from '../coordination/discount.ts';
import { topPosts } from '../evidence.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { rankRanges } from '../stability/ranks.ts';
import { missingPartsWarnings, noLinksWarning } from './common.ts';
import { carriersOf, type LinkGroups, linkGroupsOf } from './link-groups.ts';
import { isShortener } from './pages.ts';
import { withSimilarity } from './presets.ts';
import { type UrlsOptions, type UrlsReport, urlsOptions } from './schemas.ts';
import { describeTopic, type Topic, topicOf } from './topic.ts';

type ScoreSettings = Pick<ReturnType<typeof urlsOptions.parse>, 'by' | 'likeWeight' | 'minPosts'>;

/** The links of a topic, by the likes and reposts of the posts that carry them. */
export function urls(corpus: Corpus, input: UrlsOptions, context?: RunContext): UrlsReport {
  const options = withSimilarity(parseOptions(urlsOptions, input));
  if (options.discount) return discounted(corpus, options, (data, rest) => urls(data, rest, context));
  const { likeWeight, evidence } = options;
  const topic = topicOf(corpus, options, 'urls');
  const groups = linkGroupsOf(topic, options.group);
  const { ranked, scoreOf, partsOf, carriers, posts, likes, reposts } = scoreLinks(topic, groups, options);
  const best = topOf(ranked, options.limit, scoreOf);
  const ranges = rankRanges(
    topic,
    best,
    (resample) => scoreLinks(resample, groups, options),
    options,
    context,
  );
  const behind =
    evidence > 0
      ? postsBehind(
          corpus,
          carriers,
          groups,
          best.map(({ index }) => index),
        )
      : undefined;
  const results = best.map(({ index: link, score }, place) => ({
    url: groups.nameOf(link),
    ...(options.group === 'domain' && { shortener: isShortener(groups.nameOf(link)) }),
    score,
    parts: partsOf(link),
    posts: posts[link],
    likes: likes[link],
    reposts: reposts[link],
    ...ranges?.[place],
    topPosts: topPosts(corpus, behind?.get(link) ?? [], evidence),
  }));
  const lacks = (totals: Float64Array, weight: number) =>
    weight > 0 && !ranked.some((link) => totals[link] > 0);
  const warnings =
    results.length === 0
      ? [noLinksWarning(options.minPosts)]
      : missingPartsWarnings({ likes: lacks(likes, likeWeight), reposts: lacks(reposts, 1 - likeWeight) });
  return { results, ...describeTopic(topic), options, warnings: [...topic.warnings, ...warnings] };
}

/** A post counts once for a group, however many of its links it has. */
export function scoreLinks(
  topic: Topic,
  { count, ofUrl }: LinkGroups,
  { by, likeWeight, minPosts }: ScoreSettings,
) {
  const { corpus } = topic.usage;
  const { offsets, targets } = corpus.posts.urls;
  const engagement = engagementOf(corpus);
  const carriers = carriersOf(topic);
  const [posts, likes, reposts] = [0, 1, 2].map(() => new Float64Array(count));
  const lastCarrier = ofUrl && new Int32Array(count).fill(-1);
  for (let at = 0; at < carriers.length; at++) {
    const post = carriers[at];
    for (let edge = offsets[post]; edge < offsets[post + 1]; edge++) {
      const link = ofUrl ? ofUrl[targets[edge]] : targets[edge];
      if (lastCarrier?.[link] === at) continue;
      if (lastCarrier) lastCarrier[link] = at;
      posts[link]++;
      likes[link] += engagement.likes[post];
      reposts[link] += engagement.reposts[post];
    }
  }
  // Whole counts are summed before they are weighted, so equal URLs score exactly alike in every engine.
  const likePart = (link: number) => (likeWeight * likes[link]) / (by === 'mean' ? posts[link] : 1);
  const repostPart = (link: number) => ((1 - likeWeight) * reposts[link]) / (by === 'mean' ? posts[link] : 1);
  return {
    ranked: indexesWhere(count, (link) => posts[link] > 0 && posts[link] >= minPosts),
    scoreOf: (link: number) => likePart(link) + repostPart(link),
    partsOf: (link: number) => ({ likes: likePart(link), reposts: repostPart(link) }),
    carriers,
    posts,
    likes,
    reposts,
  };
}

function postsBehind(
  { posts: { urls } }: Corpus,
  carriers: Int32Array,
  { ofUrl }: LinkGroups,
  links: number[],
) {
  const behind = new Map(links.map((link) => [link, [] as number[]]));
  for (let at = 0; at < carriers.length; at++) {
    const post = carriers[at];
    for (let edge = urls.offsets[post]; edge < urls.offsets[post + 1]; edge++) {
      const posts = behind.get(ofUrl ? ofUrl[urls.targets[edge]] : urls.targets[edge]);
      if (posts && posts.at(-1) !== post) posts.push(post);
    }
  }
  return behind;
}
