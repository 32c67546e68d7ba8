const FIRST_SLOTS = 64;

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
  /** The hash of the key that was last looked for. `low` is odd, since 0 marks a free slot. */
  private low = 0;
  private high = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get isFull(): boolean {
    return this.size === this.capacity;
  }

  get(key: string): number | undefined {
    const slot = this.slotOf(key);
    return this.words[4 * slot] === 0 ? undefined : this.values[2 * slot + 1];
  }

  /** Keeps the larger value, and returns the one before. A full map takes no new key. */
  raise(key: string, value: number): number | undefined {
    const slot = this.slotOf(key);
    if (this.words[4 * slot] !== 0) {
      const known = this.values[2 * slot + 1];
      if (value > known) this.values[2 * slot + 1] = value;
      return known;
    }
    if (this.isFull) return undefined;
    this.put(slot, this.low, this.high, value);
    if (++this.size * 6 > this.words.length) this.grow();
    return undefined;
  }

  private slotOf(key: string): number {
    let low = 0x811c9dc5 | 0;
    let high = 0x9e3779b9 | 0;
    for (let i = 0; i < key.length; i++) {
      const unit = key.charCodeAt(i);
      low = Math.imul(low ^ unit, 0x01000193);
      high = Math.imul(high + unit, 0x85ebca6b);
      high ^= high >>> 13;
    }
    this.low = low | 1;
    this.high = high;
    return this.probe(this.low, high);
  }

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
