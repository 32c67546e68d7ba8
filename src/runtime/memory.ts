import { totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** The machine's memory, or a container's share of it. */
export function machineMemoryMib(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || totalmem()) / 2 ** 20);
}

/** For a command that takes data in. Left alone, V8 lets the heap reach four times what is in use before it collects. */
export function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=100');
}
