// Controversy less what chance gives (Salloum, Chen and Kivelä 2022).
import { seededRandom } from '../../model/random.ts';
import type { RunContext } from '../report.ts';
import { randomWalkControversy } from './controversy.ts';
import { coreOf, forEachLink, type Links, largestComponent, orderOf, sizeOf } from './links.ts';
import { louvainLabels, toGraph } from './louvain.ts';
import { sampleWarning } from './partition.ts';
import { rewired } from './rewire.ts';
import { type CommunitiesReport, type CommunitySettings, MAX_POLARIZATION_EDGES } from './schemas.ts';

const RUNS = 10;
const POLARIZED_FROM = 0.2;

export interface Polarization {
  scores: NonNullable<CommunitiesReport['polarization']> | null;
  /** 1 or 2 for each node, and 0 for those that were not measured. */
  sides: Uint8Array;
  warnings: string[];
}

export function polarizationOf(
  whole: Links,
  { seed, maxEdges }: CommunitySettings,
  context: RunContext,
): Polarization {
  const core = coreOf(whole, maxEdges ?? MAX_POLARIZATION_EDGES);
  const component = largestComponent(core.links);
  const { links } = component;
  const warnings =
    core.nodes.length < orderOf(whole) ? [sampleWarning('The polarization scores', core, whole)] : [];
  const sides = new Uint8Array(orderOf(whole));
  const graph = toGraph(links);
  const camps = twoSides(links, louvainLabels(links, graph, seed));
  if (!camps) {
    warnings.push(
      'The largest connected part of the network is one community, so it has no polarization to measure.',
    );
    return { scores: null, sides, warnings };
  }
  if (2 * component.nodes.length <= core.nodes.length) {
    warnings.push(
      `Polarization is measured on the largest connected part, which holds only ${component.nodes.length} of ` +
        `${core.nodes.length} accounts. Camps with no link at all between them do not show in it.`,
    );
  }

  const random = seededRandom(seed);
  let [rwc, expected] = [0, 0];
  for (let run = 0; run < RUNS; run++) {
    context.signal?.throwIfAborted();
    context.onProgress?.('Comparing with rewired networks', run / RUNS);
    rwc += controversyOf(links, louvainLabels(links, graph, seed + run)) / RUNS;
    const chance = largestComponent(rewired(links, random)).links;
    expected += controversyOf(chance, louvainLabels(chance, toGraph(chance), seed + run)) / RUNS;
  }
  const second = camps.reduce((sum, side) => sum + side, 0);
  const larger = 2 * second > camps.length ? 1 : 0;
  camps.forEach((side, node) => {
    sides[core.nodes[component.nodes[node]]] = side === larger ? 1 : 2;
  });
  const excess = rwc - expected;
  const sizes = [second, camps.length - second].sort((a, b) => b - a);
  return {
    scores: { rwc, expected, excess, polarized: excess >= POLARIZED_FROM, sides: sizes },
    sides,
    warnings,
  };
}

function controversyOf(links: Links, labels: Int32Array): number {
  const sides = twoSides(links, labels);
  return sides ? randomWalkControversy(links, sides) : 0;
}

/** Merges the two communities whose union costs the least modularity, until two remain. Undefined when there is one. */
export function twoSides(links: Links, labels: Int32Array): Int32Array | undefined {
  const count = new Set(labels).size;
  if (count < 2) return undefined;
  const between = Array.from({ length: count }, () => new Float64Array(count));
  const degrees = new Float64Array(count);
  forEachLink(links, (a, b) => {
    between[labels[a]][labels[b]]++;
    between[labels[b]][labels[a]]++;
    degrees[labels[a]]++;
    degrees[labels[b]]++;
  });
  const ends = 2 * sizeOf(links);
  let mergedInto = [...degrees.keys()];
  let left = mergedInto;
  while (left.length > 2) {
    let [most, kept, gone] = [Number.NEGATIVE_INFINITY, 0, 0];
    for (let one = 0; one < left.length; one++) {
      for (let other = one + 1; other < left.length; other++) {
        const gain = between[left[one]][left[other]] * ends - degrees[left[one]] * degrees[left[other]];
        if (gain > most) [most, kept, gone] = [gain, left[one], left[other]];
      }
    }
    for (const other of left) between[other][kept] = between[kept][other] += between[gone][other];
    degrees[kept] += degrees[gone];
    left = left.filter((community) => community !== gone);
    mergedInto = mergedInto.map((community) => (community === gone ? kept : community));
  }
  return labels.map((label) => left.indexOf(mergedInto[label]));
}
