import { int32Column } from '../../corpus/arrays.ts';

/** Numbers distinct pairs from 0. A Map would take five times the memory, and stops at 16 million. */
export class PairNumbers {
  readonly firsts = int32Column();
  readonly seconds = int32Column();
  /** Open addressing: a pair's number plus one. */
  private slots = new Int32Array(1024);

  numberOf(first: number, second: number): number {
    const slot = this.slotOf(first, second);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.firsts.push(first);
    this.seconds.push(second);
    const count = this.firsts.length;
    this.slots[slot] = count;
    if (2 * count > this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (let pair = 0; pair < count; pair++) {
        this.slots[this.slotOf(this.firsts.values[pair], this.seconds.values[pair])] = pair + 1;
      }
    }
    return count - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      const pair = slots[slot] - 1;
      if (pair < 0 || (this.firsts.values[pair] === first && this.seconds.values[pair] === second))
        return slot;
    }
  }
}
