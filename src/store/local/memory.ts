import { machineMemoryMib } from '../../runtime/memory.ts';

/** Two servers may be up beside the command, which needs room for the corpus. Both parts fill only with use. */
const HEAP = { share: 1 / 5, leastMib: 512, mostMib: 16_384 };
const PAGE_CACHE = { share: 1 / 5, leastMib: 128, mostMib: Number.POSITIVE_INFINITY };

export function neo4jMemory(machineMib = machineMemoryMib()): { heapMib: number; pageCacheMib: number } {
  const [heapMib, pageCacheMib] = [HEAP, PAGE_CACHE].map(({ share, leastMib, mostMib }) =>
    Math.min(Math.max(Math.floor(machineMib * share), leastMib), mostMib),
  );
  return { heapMib, pageCacheMib };
}
