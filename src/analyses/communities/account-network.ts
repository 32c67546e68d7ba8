import { degreeOf } from '../../corpus/adjacency.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { stringAt } from '../../corpus/strings.ts';
import { parseOptions } from '../../model/options.ts';
import { optionHint } from '../../model/wording.ts';
import { describeUser } from '../rows.ts';
import { layOutDiscs } from './discs.ts';
import { byDegree, forEachLink, type Links, orderOf, partOf, sizeOf } from './links.ts';
import { partitionOf } from './partition.ts';
import { type AccountNetworkOptions, type AccountNetworkReport, accountNetworkOptions } from './schemas.ts';

/** The best connected accounts, laid out by community. The ids are those that `communities` gives. */
export function accountNetwork(corpus: Corpus, input: AccountNetworkOptions = {}): AccountNetworkReport {
  const options = parseOptions(accountNetworkOptions, input);
  const { accounts, audiences, links, labels, summary, over, ...partition } = partitionOf(corpus, options);
  const shown = partOf(links, byDegree(links).slice(0, options.limit).sort());
  const points = layOutDiscs(
    shown.links,
    shown.nodes.map((node) => labels[node]),
  );
  const results = Array.from(shown.nodes, (node, place) => ({
    key: stringAt(corpus.users.keys, accounts[node]),
    ...describeUser(corpus, accounts[node]),
    community: labels[node] + 1,
    audience: audiences[node],
    degree: degreeOf(links, node),
    x: Math.round(100 * points[place].x) / 100,
    y: Math.round(100 * points[place].y) / 100,
  }));
  const edges = strongestLinks(shown.links, options.edges).map(({ a, b, weight }) => ({
    source: results[a].key,
    target: results[b].key,
    weight,
  }));
  const warnings = [...partition.warnings];
  if (results.length < orderOf(links))
    warnings.push(
      `This is the ${results.length} best connected of ${orderOf(links)} accounts. Raise ${optionHint('limit')} for more.`,
    );
  if (options.edges > 0 && edges.length < sizeOf(shown.links))
    warnings.push(
      `This is the strongest ${edges.length} of their ${sizeOf(shown.links)} links. Raise ${optionHint('edges')} for more.`,
    );
  return { results, edges, network: summary, options: { ...options, over }, warnings };
}

/** Among links of one weight, those of an account with few come first, so that few accounts are left with none. */
function strongestLinks(links: Links, limit: number): { a: number; b: number; weight: number }[] {
  const all: { a: number; b: number; weight: number; degree: number }[] = [];
  if (limit > 0)
    forEachLink(links, (a, b, weight) =>
      all.push({ a, b, weight, degree: Math.min(degreeOf(links, a), degreeOf(links, b)) }),
    );
  return all.sort((one, other) => other.weight - one.weight || one.degree - other.degree).slice(0, limit);
}
