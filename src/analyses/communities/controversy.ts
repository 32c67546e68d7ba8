// Random-walk controversy (Garimella et al. 2018), solved exactly rather than by walking.
import { degreeOf } from '../../corpus/adjacency.ts';
import { topOf } from '../ranking.ts';
import { type Links, orderOf } from './links.ts';

const HUBS = 10;
const TOLERANCE = 1e-10;
/** Networks of accounts converge in a few hundred. Only a very long chain needs more. */
const MAX_ITERATIONS = 3000;

/** `sides` is 0 or 1 for each node of a connected network, with at least two nodes on each side. */
export function randomWalkControversy(links: Links, sides: Int32Array): number {
  const isHub = new Uint8Array(sides.length);
  const members = [0, 1].map((side) => [...sides.keys()].filter((node) => sides[node] === side));
  for (const nodes of members) {
    const count = Math.min(HUBS, Math.floor(nodes.length / 2));
    for (const { index } of topOf(nodes, count, (node) => degreeOf(links, node))) isHub[index] = 1;
  }
  const endsOnFirst = harmonic(links, isHub, (hub) => 1 - sides[hub]);
  const [a, b] = members.map((nodes) => {
    const others = nodes.filter((node) => !isHub[node]);
    return others.reduce((sum, node) => sum + endsOnFirst[node], 0) / others.length;
  });
  // When every walk ends on one side, where it began tells nothing.
  if (a + b < 1e-9 || a + b > 2 - 1e-9) return 0;
  return a / (a + b) + (1 - b) / (2 - a - b) - 1;
}

/** Off the hubs, the function that is the mean of its neighbours: conjugate gradients, preconditioned by degree. */
function harmonic(links: Links, isHub: Uint8Array, valueAt: (hub: number) => number): Float64Array {
  const { offsets, targets } = links;
  const order = orderOf(links);
  const [values, residual, direction, product] = [0, 1, 2, 3].map(() => new Float64Array(order));
  let norm = 0;
  for (let node = 0; node < order; node++) {
    if (isHub[node]) continue;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++)
      if (isHub[targets[edge]]) residual[node] += valueAt(targets[edge]);
    direction[node] = residual[node] / degreeOf(links, node);
    norm += residual[node] * direction[node];
  }
  const enough = norm * TOLERANCE ** 2;
  for (let iteration = 0; norm > enough && iteration < MAX_ITERATIONS; iteration++) {
    let curvature = 0;
    for (let node = 0; node < order; node++) {
      if (isHub[node]) continue;
      let sum = degreeOf(links, node) * direction[node];
      for (let edge = offsets[node], end = offsets[node + 1]; edge < end; edge++)
        sum -= direction[targets[edge]];
      product[node] = sum;
      curvature += sum * direction[node];
    }
    const [step, previous] = [norm / curvature, norm];
    norm = 0;
    for (let node = 0; node < order; node++) {
      values[node] += step * direction[node];
      residual[node] -= step * product[node];
      norm += (residual[node] * residual[node]) / degreeOf(links, node);
    }
    for (let node = 0; node < order; node++)
      direction[node] = residual[node] / degreeOf(links, node) + (norm / previous) * direction[node];
  }
  return values;
}
