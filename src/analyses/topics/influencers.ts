import { rowOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { postsByAuthor } from '../../corpus/indexes.ts';
import { parseOptions } from '../../model/options.ts';
import { discounted } from '../coordination/discount.ts';
import { topPosts, totalsOf } from '../evidence.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { describeUser } from '../rows.ts';
import { rankRanges } from '../stability/ranks.ts';
import { NO_AUTHORS } from './common.ts';
import { byAccount, byFollowers } from './methods/baselines.ts';
import { byLearnedModel } from './methods/learned.ts';
import type { Method } from './methods/method.ts';
import { byPageRank } from './methods/pagerank.ts';
import { topicShare } from './methods/topic-share.ts';
import { withInfluence } from './presets.ts';
import {
  type InfluencersOptions,
  type InfluencersReport,
  influencersOptions,
  type METHODS,
} from './schemas.ts';
import { describeTopic, postsAmong, postsOf, type Topic, topicOf } from './topic.ts';

const SCORERS: Record<(typeof METHODS)[number], Method> = {
  topic: topicShare,
  pagerank: byPageRank,
  followers: byFollowers,
  account: byAccount,
  learned: byLearnedModel,
};

/** The users who lead a topic. */
export function influencers(
  corpus: Corpus,
  input: InfluencersOptions,
  context: RunContext = {},
): InfluencersReport {
  const options = withInfluence(parseOptions(influencersOptions, input));
  if (options.discount) return discounted(corpus, options, (data, rest) => influencers(data, rest, context));
  const topic = topicOf(corpus, options);
  const { users, scoreOf, partsOf, warnings = [] } = SCORERS[options.method](topic, options, context);
  const best = topOf(users, options.limit, scoreOf);
  const rescore = (resample: Topic) => {
    const scores = SCORERS[options.method](resample, options, context);
    return { ranked: scores.users, scoreOf: scores.scoreOf };
  };
  const ranges = rankRanges(topic, best, rescore, options, context);
  const results = best.map(({ index: user, score }, place) => {
    const posts = postsAmong(topic, rowOf(postsByAuthor(corpus), user));
    return {
      ...describeUser(corpus, user),
      score,
      parts: partsOf(user),
      ...totalsOf(corpus, posts),
      followers: corpus.users.followers[user] || 0,
      ...ranges?.[place],
      topPosts: topPosts(corpus, posts, options.evidence),
    };
  });
  const all = [...topic.warnings, ...warnings];
  if (results.length === 0 && warnings.length === 0 && postsOf(topic).length > 0) all.push(NO_AUTHORS);
  return { results, ...describeTopic(topic), options, warnings: all };
}
