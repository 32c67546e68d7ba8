import type { Adjacency } from '../../corpus/adjacency.ts';
import type { VertexProgram } from '../pregel/program.ts';
import { runSupersteps } from '../pregel/supersteps.ts';

const UNREACHED = -1;

/** A user's state is their distance from the nearest source. Only those not yet reached are told. */
function distanceProgram(hops: number): VertexProgram<number, number, number> {
  return {
    initial: () => UNREACHED,
    compute: (_state, distance = 0) => distance,
    send: (source, target) => (source < hops && target === UNREACHED ? source + 1 : undefined),
    merge: Math.min,
  };
}

/** The users within `hops` of any source, the sources left out: in all, and by the hop that first reaches them. */
export function reachFrom(
  audience: Adjacency,
  sources: Iterable<number>,
  hops: number,
): { reach: number; byHop: number[] } {
  const { states, supersteps } = runSupersteps(audience, distanceProgram(hops), { start: sources });
  const byHop = new Array<number>(Math.max(0, supersteps - 1)).fill(0);
  for (const distance of states) if (distance > 0) byHop[distance - 1]++;
  return { reach: byHop.reduce((sum, count) => sum + count, 0), byHop };
}
