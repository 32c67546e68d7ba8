// Topics as communities of the hashtag similarity network, by the Louvain method (Blondel et al. 2008).
import { UndirectedGraph } from 'graphology';
import louvainModule from 'graphology-communities-louvain';
import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { derivedWith } from '../../corpus/derived.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { seededRandom } from '../../model/random.ts';
import type { Filter } from '../filter.ts';
import { describeHashtag } from '../rows.ts';
import { authorsOf } from './methods/method.ts';
import { neighboursOf } from './neighbours.ts';
import { whyNoTopics } from './no-topics.ts';
import { type Similarity, withSimilarity } from './presets.ts';
import { type TopicsOptions, type TopicsReport, topicsOptions } from './schemas.ts';
import { postsOf } from './topic.ts';
import { usageOf, usedHashtags } from './usage.ts';

// The package is CommonJS, but its types describe a default export.
const louvain = louvainModule as unknown as typeof louvainModule.default;

interface Settings extends Similarity, Filter {
  neighbours: number;
  resolution: number;
  seed: number;
}

export interface Communities {
  /** Its nodes are the corpus's hashtag numbers. A hashtag without a neighbour is not in it. */
  network: UndirectedGraph<object, { weight: number }>;
  /** Each the most used hashtag first. */
  members: number[][];
  modularity: number;
}

export const communitiesOf = derivedWith(2, (corpus, settings: Settings): Communities => {
  const usage = usageOf(corpus, settings);
  const network: Communities['network'] = new UndirectedGraph();
  for (const tag of usedHashtags(usage)) {
    for (const { tag: other, score } of neighboursOf(usage, tag, settings, settings.neighbours)) {
      network.mergeEdge(tag, other, { weight: score });
    }
  }
  if (network.size === 0) return { network, members: [], modularity: 0 };

  const found = louvain.detailed(network, {
    resolution: settings.resolution,
    rng: seededRandom(settings.seed),
  });
  const members = Array.from({ length: found.count }, (): number[] => []);
  const byUse = network
    .mapNodes(Number)
    .sort((a, b) => degreeOf(usage.posts, b) - degreeOf(usage.posts, a) || a - b);
  for (const tag of byUse) members[found.communities[tag]].push(tag);
  return { network, members, modularity: found.modularity };
});

/** Groups of hashtags that belong together, the busiest first. */
export function topics(corpus: Corpus, input: TopicsOptions = {}): TopicsReport {
  const options = withSimilarity(parseOptions(topicsOptions, input));
  const { limit, members: listed, ...settings } = options;
  const usage = usageOf(corpus, settings);
  const { members, modularity } = communitiesOf(corpus, settings);
  const results = members
    .map((tags) => ({ tags, posts: postsOf({ usage, tags }).length }))
    .sort((a, b) => b.posts - a.posts || a.tags[0] - b.tags[0])
    .slice(0, limit)
    .map(({ tags, posts }) => ({
      ...describeHashtag(corpus, tags[0]),
      size: tags.length,
      posts,
      authors: authorsOf({ usage, tags }).length,
      hashtags: tags.slice(0, listed).map((tag) => stringAt(corpus.hashtags.keys, tag)),
    }));
  return {
    results,
    modularity,
    options,
    warnings: members.length > 0 ? [] : [whyNoTopics(corpus, settings)],
  };
}
