// One breadth-first search for each user. Best where a user reaches a small part of the graph.
// Sets of users are bits in 64-bit words. An audience is a list of entries: a mask, then the byte offset of its word.

const ENTRY_BYTES: u32 = 12;

// Arrays are byte addresses.
let offsets: usize = 0;
let entries: usize = 0;
let wanted: usize = 0;
let seen: usize = 0;
/** The offsets of the words of `seen` that are in use, and one spare cell. */
let touched: usize = 0;
let queue: usize = 0;
let entryCount: f64 = 0;
let deepest: u32 = 0;

export function attachGraph(offsetsAt: usize, entriesAt: usize, wantedAt: usize): void {
  offsets = offsetsAt;
  entries = entriesAt;
  wanted = wantedAt;
}

export function attachScratch(seenAt: usize, touchedAt: usize, queueAt: usize): void {
  seen = seenAt;
  touched = touchedAt;
  queue = queueAt;
}

/** By all searches so far. */
export function entriesRead(): f64 {
  return entryCount;
}

/** The most hops that any search so far has taken. */
export function depth(): u32 {
  return deepest;
}

/** Counts the wanted users within `hops` of `user`, who is not one of them. With `take` they stop being wanted. */
export function count(user: u32, hops: u32, take: bool): u32 {
  const ownWord = (user >> 6) << 3;
  const ownBit = (<u64>1) << (<u64>user);
  store<u64>(seen + ownWord, ownBit);
  store<u32>(touched, ownWord);
  const end = search(user, hops);
  store<u64>(seen + ownWord, load<u64>(seen + ownWord) & ~ownBit);

  let found: u64 = 0;
  for (let cell = touched; cell < end; cell += 4) {
    const word = load<u32>(cell);
    const bits = load<u64>(seen + word) & load<u64>(wanted + word);
    found += popcnt(bits);
    if (take) store<u64>(wanted + word, load<u64>(wanted + word) ^ bits);
    store<u64>(seen + word, 0);
  }
  return <u32>found;
}

/** Marks everyone within `hops` as seen, and returns the end of `touched`. */
function search(user: u32, hops: u32): usize {
  const seenAt = seen;
  let touchedEnd = touched + 4;
  let head = queue;
  let tail = queue + 4;
  store<u32>(head, user);
  for (let hop: u32 = 1; hop <= hops && head < tail; hop++) {
    deepest = max(deepest, hop);
    for (const hopEnd = tail; head < hopEnd; head += 4) {
      const bounds = offsets + (load<u32>(head) << 2);
      const end = entries + load<u32>(bounds, 4) * ENTRY_BYTES;
      entryCount += <f64>(load<u32>(bounds, 4) - load<u32>(bounds));
      for (let entry = entries + load<u32>(bounds) * ENTRY_BYTES; entry < end; entry += ENTRY_BYTES) {
        const mask = load<u64>(entry);
        const word = load<u32>(entry, 8);
        const before = load<u64>(seenAt + word);
        store<u64>(seenAt + word, before | mask);
        // Listed always and kept only if new, since a branch here could not be predicted.
        store<u32>(touchedEnd, word);
        touchedEnd += (<usize>(before === 0)) << 2;
        if (hop === hops) continue;
        for (let fresh = mask & ~before; fresh !== 0; fresh &= fresh - 1) {
          store<u32>(tail, (word << 3) + <u32>ctz(fresh));
          tail += 4;
        }
      }
    }
  }
  return touchedEnd;
}
