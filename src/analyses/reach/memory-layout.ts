import { SwaygraphError } from '../../model/errors.ts';
import { type KernelMemory, kernelMemory, MAX_KERNEL_BYTES } from '../../runtime/kernels.ts';
import type { TeamOptions } from '../../runtime/team.ts';

const ALIGNMENT_BYTES = 128;

/** Each thread has scratch arrays of its own, so their number is settled before memory is laid out. */
export type Team = Omit<TeamOptions, 'chunks'> & { threads: number };

/** Plans the arrays of a kernel's memory, which cannot grow, and then makes it. Arrays start as zeros. */
export class MemoryLayout {
  private bytes = 0;
  private readonly copies: { address: number; values: Int32Array }[] = [];

  reserve(bytes: number): number {
    const address = this.bytes;
    this.bytes += Math.ceil(bytes / ALIGNMENT_BYTES) * ALIGNMENT_BYTES;
    return address;
  }

  copy(values: Int32Array): number {
    const address = this.reserve(values.byteLength);
    this.copies.push({ address, values });
    return address;
  }

  allocate(): KernelMemory {
    if (this.bytes >= MAX_KERNEL_BYTES) {
      throw new SwaygraphError('input', 'This graph needs more than the 4 GB that reach can work in.');
    }
    const memory = kernelMemory(this.bytes);
    for (const { address, values } of this.copies) new Int32Array(memory.buffer, address).set(values);
    return memory;
  }
}
