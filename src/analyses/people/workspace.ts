// Lays out named regions of 32-bit cells in one kernel memory.

import { SwaygraphError } from '../../model/errors.ts';
import { optionHint } from '../../model/wording.ts';
import { type KernelMemory, kernelMemory } from '../../runtime/kernels.ts';

/** A cache line: threads that write to different regions never share one. */
const ALIGNMENT = 64;
/** Addresses are kept in Int32Arrays. */
const MAX_BYTES = 2 ** 31;

export interface Workspace<Name extends string> {
  memory: KernelMemory;
  /** In bytes. */
  at: Record<Name, number>;
  cells: Record<Name, number>;
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** The kernels take vectors eight values at a time; the spare values stay zero. */
export function widthOf(dimensions: number): number {
  return roundUp(dimensions, 8);
}

export function allocate<Name extends string>(cells: Record<Name, number>): Workspace<Name> {
  const at = { ...cells };
  let bytes = 0;
  for (const name in cells) {
    at[name] = bytes;
    bytes += roundUp(4 * cells[name], ALIGNMENT);
  }
  if (bytes > MAX_BYTES) {
    const remedy = `Lower ${optionHint('rank')} or ${optionHint('dimensions')}, or narrow the posts with ${optionHint('match')} or ${optionHint('since')}.`;
    throw new SwaygraphError('usage', `The model would take more than 2 GiB. ${remedy}`);
  }
  return { memory: kernelMemory(bytes), at, cells };
}

export function floatsOf<Name extends string>(
  { memory, at, cells }: Workspace<Name>,
  name: Name,
): Float32Array {
  return new Float32Array(memory.buffer, at[name], cells[name]);
}

export function intsOf<Name extends string>({ memory, at, cells }: Workspace<Name>, name: Name): Int32Array {
  return new Int32Array(memory.buffer, at[name], cells[name]);
}
