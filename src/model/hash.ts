// A 64-bit hash of a string, for counting in memory. It is never stored.

/** Two words. The next call overwrites them. */
export interface Hash {
  low: number;
  high: number;
}

const hash: Hash = { low: 0, high: 0 };

export function hashOf(value: string): Hash {
  let low = 0x811c9dc5 | 0;
  let high = 0x9e3779b9 | 0;
  for (let at = 0; at < value.length; at++) {
    low = nextLow(low, value.charCodeAt(at));
    high = nextHigh(high, value.charCodeAt(at));
  }
  hash.low = low;
  hash.high = high;
  return hash;
}

/** That of the string which these bytes spell. */
export function hashOfAscii(bytes: Uint8Array, start: number, end: number): Hash {
  let low = 0x811c9dc5 | 0;
  let high = 0x9e3779b9 | 0;
  for (let at = start; at < end; at++) {
    low = nextLow(low, bytes[at]);
    high = nextHigh(high, bytes[at]);
  }
  hash.low = low;
  hash.high = high;
  return hash;
}

/** FNV-1a. */
function nextLow(low: number, unit: number): number {
  return Math.imul(low ^ unit, 0x01000193);
}

function nextHigh(high: number, unit: number): number {
  const mixed = Math.imul(high + unit, 0x85ebca6b);
  return mixed ^ (mixed >>> 13);
}
