import type { Corpus } from '../../corpus/corpus.ts';
import { postsBehind, topPosts, totalsOf } from '../evidence.ts';
import { parseOptions } from '../options.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { describeUser } from '../rows.ts';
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
import { describeTopic, postsOf, topicOf } from './topic.ts';

const SCORERS: Record<(typeof METHODS)[number], Method> = {
  topic: topicShare,
  pagerank: byPageRank,
  followers: byFollowers,
  account: byAccount,
  learned: byLearnedModel,
};

/** The users who lead a hashtag's topic. */
export function influencers(
  corpus: Corpus,
  input: InfluencersOptions,
  context: RunContext = {},
): InfluencersReport {
  const options = withInfluence(parseOptions(influencersOptions, input));
  const topic = topicOf(corpus, options);
  const { users, scoreOf, partsOf, warnings = [] } = SCORERS[options.method](topic, options, context);
  const ranked = topOf(users, options.limit, scoreOf);

  const { author } = corpus.posts;
  const leaders = ranked.map(({ index }) => index);
  const behind = postsBehind(postsOf(topic), leaders, corpus.users.count, (post, visit) => {
    if (author[post] >= 0) visit(author[post], post);
  });
  const results = ranked.map(({ index: user, score }, place) => ({
    ...describeUser(corpus, user),
    score,
    parts: partsOf(user),
    ...totalsOf(corpus, behind[place]),
    followers: corpus.users.followers[user] || 0,
    topPosts: topPosts(corpus, behind[place], options.evidence),
  }));
  return { results, topic: describeTopic(topic), options, warnings: [...topic.warnings, ...warnings] };
}
