// How good the rankings are on a corpus, as NDCG@10 against what they were not shown.
import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { postsByAuthor } from '../../corpus/indexes.ts';
import { parseOptions } from '../../model/options.ts';
import { seededRandom } from '../../model/random.ts';
import { ndcg, topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { MIN_VALUES, meanWithInterval } from '../stability/intervals.ts';
import { JUDGED_DEPTH as DEPTH, trainingTopicsOf, weightsFrom } from './learning/fit.ts';
import { busyHashtags, splitAt, type Thresholds, usageBefore } from './learning/history.ts';
import { byAccount, byFollowers, byPosts } from './methods/baselines.ts';
import { scoresWith, shippedWeights, TOO_SMALL_TO_FIT } from './methods/learned.ts';
import { authorsOf, type Scores } from './methods/method.ts';
import { byPageRank } from './methods/pagerank.ts';
import { topicShare } from './methods/topic-share.ts';
import { neighboursOf } from './neighbours.ts';
import { INFLUENCE_PRESETS, SIMILARITY_PRESETS } from './presets.ts';
import { type EvaluateOptions, type EvaluateReport, evaluateOptions } from './schemas.ts';
import { type Topic, topicFrom } from './topic.ts';
import { type Usage, usageAmong, usageOf } from './usage.ts';

const NEIGHBOURS = 10;
const FOLDS = 5;
const LOW_CEILING = 0.5;

/** By method, the NDCG of each hashtag that was judged. */
type Marks = Record<string, number[]>;

export function evaluateTopics(
  corpus: Corpus,
  input: EvaluateOptions = {},
  context: RunContext = {},
): EvaluateReport {
  const options = parseOptions(evaluateOptions, input);
  const usage = usageOf(corpus, options);
  const warnings: string[] = [];
  const judged = judgeInfluencers(usage, options, warnings, context);
  const results = [
    ...summarise('influencers', judged.marks, options.seed),
    ...summarise('similar-hashtags', judgeNeighbours(usage, options), options.seed),
  ];
  const ceilings = summarise('influencers', judged.ceilings, options.seed);
  if (!results.some(({ task }) => task === 'influencers')) {
    const { minAuthors, minPosts } = options;
    warnings.push(
      `Influencers were not judged: no hashtag has ${minAuthors} authors and ${minPosts} dated posts with likes or reposts.`,
    );
  }
  if (ceilings[0]?.ndcg < LOW_CEILING) {
    warnings.push(
      `No ranking could score above ${ceilings[0].ndcg.toFixed(2)} here: those who led after the cut were mostly unseen before it.`,
    );
  }
  if (results.some(({ low }) => low === null)) {
    warnings.push(`A score from fewer than ${MIN_VALUES} hashtags has no interval, and says little.`);
  }
  return { results: results.slice(0, options.limit), ceilings, options, warnings };
}

/** Ranks from all posts before a hashtag's median time, against each user's likes and reposts on it afterwards. */
function judgeInfluencers(
  usage: Usage,
  thresholds: Thresholds,
  warnings: string[],
  context: RunContext,
): { marks: Marks; ceilings: Marks } {
  const [marks, ceilings]: Marks[] = [{}, {}];
  const tags = busyHashtags(usage, thresholds);
  if (tags.length === 0) return { marks, ceilings };
  const trainingTopics = trainingTopicsOf(usage, context);
  const weightsWithout = Array.from({ length: FOLDS }, (_, fold) => {
    const held = new Set(tags.filter((_, place) => place % FOLDS === fold));
    return weightsFrom(trainingTopics.filter(({ tag }) => !held.has(tag)));
  });
  if (weightsWithout.includes(undefined)) warnings.push(TOO_SMALL_TO_FIT);

  tags.forEach((tag, place) => {
    context.onProgress?.('Judging influencers', place / tags.length);
    const split = splitAt(usage, tag, 0.5);
    if (!split) return;
    const past = usageBefore(usage, split.cutMs);
    const topic = topicAround(past, tag, 'default');
    const alone = topicFrom(past, [tag]);
    const rankings: Record<string, Scores> = {
      learned: scoresWith(topic, weightsWithout[place % FOLDS] ?? shippedWeights()),
      default: topicShare(topic, INFLUENCE_PRESETS.default),
      thesis: topicShare(topicAround(past, tag, 'thesis'), INFLUENCE_PRESETS.thesis),
      'no-neighbours': topicShare(alone, INFLUENCE_PRESETS.default),
      'post-count': byPosts(alone),
      pagerank: byPageRank(topic),
      followers: byFollowers(alone),
      account: byAccount(alone),
    };
    const { gains } = split;
    const best = (users: Iterable<number>, scoreOf = (user: number) => gains.get(user) ?? 0) =>
      topOf(users, DEPTH, scoreOf).map(({ index }) => index);
    const seen = [...gains.keys()].filter((user) => hasPosted(past, user));
    for (const [method, { users, scoreOf }] of Object.entries(rankings)) {
      const ranked = best(users, scoreOf);
      mark(marks, method, ranked, gains);
      // PageRank also ranks those who were only spoken to.
      seen.push(...ranked);
    }
    mark(ceilings, 'best-possible', best(new Set(seen)), gains);
    mark(ceilings, 'best-of-own-authors', best(authorsOf(alone)), gains);
  });
  return { marks, ceilings };
}

function hasPosted({ corpus, visible }: Usage, user: number): boolean {
  return rowOf(postsByAuthor(corpus), user).some((post) => visible[post]);
}

/** Finds neighbours in one random half of the posts, against the hashtags that share posts in the other. */
function judgeNeighbours(usage: Usage, { seed, ...thresholds }: Thresholds & { seed: number }): Marks {
  const { corpus, originals } = usage;
  const random = seededRandom(seed);
  const shown = originals.map((isOriginal) => Number(isOriginal && random() < 0.5));
  const half = usageAmong(corpus, shown);
  const marks: Marks = {};
  for (const tag of busyHashtags(usage, { ...thresholds, minPosts: 0 })) {
    const gains = new Map<number, number>();
    for (const post of rowOf(usage.posts, tag).filter((other) => !shown[other])) {
      for (const other of rowOf(corpus.posts.hashtags, post))
        if (other !== tag) gains.set(other, (gains.get(other) ?? 0) + 1);
    }
    if (gains.size === 0) continue;
    for (const [preset, similarity] of Object.entries(SIMILARITY_PRESETS)) {
      const ranked = neighboursOf(half, tag, similarity, DEPTH).map((other) => other.tag);
      mark(marks, preset, ranked, gains);
    }
  }
  return marks;
}

function topicAround(usage: Usage, tag: number, preset: keyof typeof SIMILARITY_PRESETS): Topic {
  const neighbours = neighboursOf(usage, tag, SIMILARITY_PRESETS[preset], NEIGHBOURS);
  return topicFrom(usage, [tag, ...neighbours.map((other) => other.tag)]);
}

function mark(marks: Marks, method: string, ranked: number[], gains: Map<number, number>): void {
  const gained = ranked.map((index) => gains.get(index) ?? 0);
  marks[method] ??= [];
  marks[method].push(ndcg(gained, [...gains.values()], DEPTH));
}

function summarise(task: 'influencers' | 'similar-hashtags', marks: Marks, seed: number) {
  return Object.entries(marks)
    .map(([method, values]) => {
      const { mean, low, high } = meanWithInterval(values, seededRandom(seed));
      return { task, method, ndcg: mean, low, high, hashtags: values.length };
    })
    .sort((a, b) => b.ndcg - a.ndcg);
}
