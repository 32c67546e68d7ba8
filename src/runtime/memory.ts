import { totalmem } from 'node:os';

/** The machine's memory, or a container's share of it. */
export function machineMemoryMib(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || totalmem()) / 2 ** 20);
}
