// A large hash table spends its time waiting for memory. If a short loop first reads each slot that will be needed, the
// processor waits for many at once.
const kept = new Int32Array(1);

/** Takes a value made of all that the loop read, or the compiler would drop the reads. */
export function keepRead(value: number): void {
  kept[0] = value;
}
