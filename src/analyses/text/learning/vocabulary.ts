/**
 * Numbers the features of a model in the order given. Most of the time spent on a text goes on look-ups,
 * which this open-addressed table answers from one cache line where a Map needs several.
 */
export class Vocabulary {
  readonly ids: Int32Array;
  /** Pairs of an id and its place plus one; a zero place marks a free slot. */
  private readonly slots: Int32Array;
  private readonly mask: number;

  /** The ids are distinct hashes, so their low bits are as good as random. */
  constructor(ids: Int32Array) {
    this.ids = ids;
    this.mask = 2 ** Math.ceil(Math.log2(2 * ids.length + 1)) - 1;
    this.slots = new Int32Array(2 * (this.mask + 1));
    for (let place = 0; place < ids.length; place++) {
      const slot = this.slotOf(ids[place]);
      this.slots[slot] = ids[place];
      this.slots[slot + 1] = place + 1;
    }
  }

  get size(): number {
    return this.ids.length;
  }

  /** −1 for an unknown feature. */
  indexOf(id: number): number {
    return this.slots[this.slotOf(id) + 1] - 1;
  }

  private slotOf(id: number): number {
    let at = id & this.mask;
    while (this.slots[2 * at + 1] !== 0 && this.slots[2 * at] !== id) at = (at + 1) & this.mask;
    return 2 * at;
  }
}

/** The features that occur at least `minCount` times, in ascending order. */
export function frequentFeatures(lists: Iterable<number[]>, minCount: number): Vocabulary {
  const counts = new Map<number, number>();
  for (const ids of lists) for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  const frequent = Int32Array.from(counts.keys()).filter((id) => (counts.get(id) ?? 0) >= minCount);
  return new Vocabulary(frequent.sort());
}
