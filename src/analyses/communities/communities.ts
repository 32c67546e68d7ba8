import { groupBy, rowOf } from '../../corpus/adjacency.ts';
import { indexesWhere } from '../../corpus/arrays.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { parseOptions } from '../../model/options.ts';
import { seededRandom } from '../../model/random.ts';
import { filterOf, visiblePosts } from '../filter.ts';
import { topOf } from '../ranking.ts';
import type { RunContext } from '../report.ts';
import { describeUser } from '../rows.ts';
import { distinguishingTerms } from '../terms/distinguishing.ts';
import { betweennessAcross } from './betweenness.ts';
import { type Partition, partitionOf } from './partition.ts';
import { polarizationOf } from './polarization.ts';
import { type CommunitiesOptions, type CommunitiesReport, communitiesOptions } from './schemas.ts';

/** The communities of accounts, the largest first, and the brokers between them. */
export function communities(
  corpus: Corpus,
  input: CommunitiesOptions = {},
  context: RunContext = {},
): CommunitiesReport {
  const options = parseOptions(communitiesOptions, input);
  const partition = partitionOf(corpus, options);
  const { accounts, audiences, members, modularity, summary, over } = partition;
  const polarization = options.polarization ? polarizationOf(partition.links, options, context) : undefined;
  const originals = originalsByCommunity(corpus, partition, visiblePosts(corpus, options));
  const results = Array.from({ length: Math.min(options.limit, summary.communities) }, (_, community) => {
    const nodes = rowOf(members, community);
    const posts = rowOf(originals, community);
    const heard = nodes.filter((node) => audiences[node] > 0);
    const terms =
      options.terms > 0 && posts.length > 0
        ? distinguishingTerms(corpus, posts, { limit: options.terms, filter: filterOf(options) })
        : [];
    return {
      id: community + 1,
      size: nodes.length,
      posts: posts.length,
      leaders: topOf(heard, options.leaders, (node) => audiences[node]).map(({ index, score }) => ({
        ...describeUser(corpus, accounts[index]),
        audience: score,
      })),
      terms: terms.map(({ term }) => term),
      ...(polarization && { side: commonestSide(nodes, polarization.sides) }),
    };
  });
  const { brokers, warnings } = brokersOf(corpus, partition, options.brokers, options.seed);
  return {
    results,
    modularity,
    brokers,
    ...(polarization && { polarization: polarization.scores }),
    network: summary,
    options: { ...options, over },
    warnings: [...partition.warnings, ...warnings, ...(polarization?.warnings ?? [])],
  };
}

function originalsByCommunity(
  { posts, users }: Corpus,
  { accounts, labels, summary }: Partition,
  visible: Uint8Array,
) {
  const communityOf = new Int32Array(users.count).fill(-1);
  accounts.forEach((account, node) => {
    communityOf[account] = labels[node];
  });
  const ofPost = posts.author.map((author, post) =>
    visible[post] && author >= 0 && posts.repostOf[post] < 0 ? communityOf[author] : -1,
  );
  return groupBy(ofPost, summary.communities);
}

function commonestSide(nodes: Int32Array, sides: Uint8Array): number | null {
  const [first, second] = [1, 2].map((side) => nodes.filter((node) => sides[node] === side).length);
  if (first + second === 0) return null;
  return first >= second ? 1 : 2;
}

/** A broker has a link of its own to another community. */
function brokersOf(corpus: Corpus, { accounts, links, labels }: Partition, limit: number, seed: number) {
  const outside = (node: number) => rowOf(links, node).filter((other) => labels[other] !== labels[node]);
  const onBorder = indexesWhere(limit > 0 ? labels.length : 0, (node) => outside(node).length > 0);
  if (onBorder.length === 0) return { brokers: [], warnings: [] };
  const { shares, sources } = betweennessAcross(links, labels, seededRandom(seed));
  const between = onBorder.filter((node) => shares[node] > 0);
  const brokers = topOf(between, limit, (node) => shares[node]).map(({ index: node, score }) => ({
    ...describeUser(corpus, accounts[node]),
    community: labels[node] + 1,
    betweenness: score,
    bridges: [...new Set(outside(node).map((other) => labels[other] + 1))].sort((a, b) => a - b),
  }));
  const estimate = `Betweenness is estimated from the paths of a random sample: ${sources} of ${labels.length} accounts.`;
  return { brokers, warnings: sources < labels.length ? [estimate] : [] };
}
