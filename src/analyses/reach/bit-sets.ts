// Exact reach by supersteps over bit sets: each block of 1,024 users spreads to everyone they follow within reach.
import type { Adjacency } from '../../corpus/adjacency.ts';
import { runTeam } from '../../runtime/team.ts';
import type { Team } from './memory-layout.ts';
import { attachSpread, ROW_BYTES, type SpreadSpace, spreadSpace, spreadTotals } from './spread.ts';

export const USERS_PER_BLOCK = 8 * ROW_BYTES;

/** How many of `sources` each user reaches. */
export async function countByBitSets(
  audience: Adjacency,
  sources: Int32Array,
  hops: number,
  team: Team,
): Promise<Float64Array> {
  const space = spreadSpace(audience, team.threads);
  await runTeam(
    { module: 'analyses/reach/bit-sets', prepare: prepareBlocks },
    { space, sources, hops },
    { ...team, threads: space.scratch.length, chunks: Math.ceil(sources.length / USERS_PER_BLOCK) },
  );
  const { filled } = spreadTotals(space);
  // A source holds its own bit.
  for (const source of sources) filled[source]--;
  return filled;
}

export function prepareBlocks(
  { space, sources, hops }: { space: SpreadSpace; sources: Int32Array; hops: number },
  member: number,
): (block: number) => void {
  const kernel = attachSpread(space, member);
  return (block) => {
    const users = sources.subarray(block * USERS_PER_BLOCK, (block + 1) * USERS_PER_BLOCK);
    for (let bit = 0; bit < users.length; bit++) kernel.seed(users[bit], bit >> 3, 1 << (bit & 7));
    kernel.spreadBits(hops);
  };
}
