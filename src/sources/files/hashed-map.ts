import type { Hash } from '../../model/hash.ts';
import { keepRead } from '../../runtime/prefetch.ts';

const FIRST_SLOTS = 64;
const MAX_WAITING = 128;

/**
 * A number for each of up to `capacity` keys, which it knows by their 64-bit hashes. Unlike a Map it keeps no string
 * alive, gives the garbage collector nothing to mark, and finds a key in one read of memory.
 */
export class HashedMap {
  size = 0;
  private readonly capacity: number;
  /** Open addressing. A slot is two words of hash and then the value, so these are two views of one buffer. */
  private words = new Int32Array(4 * FIRST_SLOTS);
  private values = new Float64Array(this.words.buffer);
  /** Laid out as slots are. */
  private readonly waitingWords = new Int32Array(4 * MAX_WAITING);
  private readonly waitingValues = new Float64Array(this.waitingWords.buffer);
  private waiting = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get isFull(): boolean {
    return this.size === this.capacity;
  }

  get({ low, high }: Hash): number | undefined {
    this.catchUp();
    const slot = this.probe(low | 1, high);
    return this.words[4 * slot] === 0 ? undefined : this.values[2 * slot + 1];
  }

  /** Keeps the larger value, and returns the one before. A full map takes no new key. */
  raise({ low, high }: Hash, value: number): number | undefined {
    this.catchUp();
    return this.raiseNow(low, high, value);
  }

  /** The same for many keys, and quicker: their reads of memory need not wait for one another. */
  raiseLater({ low, high }: Hash, value: number): void {
    this.waitingWords[4 * this.waiting] = low;
    this.waitingWords[4 * this.waiting + 1] = high;
    this.waitingValues[2 * this.waiting + 1] = value;
    if (++this.waiting === MAX_WAITING) this.catchUp();
  }

  private catchUp(): void {
    const { words, waitingWords, waitingValues, waiting } = this;
    if (waiting === 0) return;
    this.waiting = 0;
    const mask = words.length / 4 - 1;
    let sum = 0;
    for (let at = 0; at < waiting; at++) sum ^= words[4 * (waitingWords[4 * at + 1] & mask)];
    keepRead(sum);
    for (let at = 0; at < waiting; at++)
      this.raiseNow(waitingWords[4 * at], waitingWords[4 * at + 1], waitingValues[2 * at + 1]);
  }

  private raiseNow(low: number, high: number, value: number): number | undefined {
    const slot = this.probe(low | 1, high);
    if (this.words[4 * slot] !== 0) {
      const known = this.values[2 * slot + 1];
      if (value > known) this.values[2 * slot + 1] = value;
      return known;
    }
    if (this.isFull) return undefined;
    this.put(slot, low | 1, high, value);
    if (++this.size * 6 > this.words.length) this.grow();
    return undefined;
  }

  /** `low` is odd, since 0 marks a free slot. */
  private probe(low: number, high: number): number {
    const { words } = this;
    const mask = words.length / 4 - 1;
    let slot = high & mask;
    while (words[4 * slot] !== 0 && (words[4 * slot] !== low || words[4 * slot + 1] !== high))
      slot = (slot + 1) & mask;
    return slot;
  }

  private put(slot: number, low: number, high: number, value: number): void {
    this.words[4 * slot] = low;
    this.words[4 * slot + 1] = high;
    this.values[2 * slot + 1] = value;
  }

  private grow(): void {
    const { words, values } = this;
    this.words = new Int32Array(2 * words.length);
    this.values = new Float64Array(this.words.buffer);
    for (let at = 0; at < words.length; at += 4) {
      if (words[at] !== 0)
        this.put(this.probe(words[at], words[at + 1]), words[at], words[at + 1], values[at / 2 + 1]);
    }
  }
}
