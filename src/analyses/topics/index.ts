export { topics } from './communities.ts';
export { evaluateTopics } from './evaluate.ts';
export { influencers } from './influencers.ts';
export { hashtagGraph, type Network, topicGraph } from './networks.ts';
export type {
  EvaluateOptions,
  EvaluateReport,
  HashtagNetworkOptions,
  HashtagsOptions,
  HashtagsReport,
  InfluencersOptions,
  InfluencersReport,
  SimilarHashtagsOptions,
  SimilarHashtagsReport,
  TopicNetworkOptions,
  TopicsOptions,
  TopicsReport,
  UrlsOptions,
  UrlsReport,
} from './schemas.ts';
export { searchHashtags } from './search.ts';
export { similarHashtags } from './similar-hashtags.ts';
export { urls } from './urls.ts';
