/**
 * An id for a post that has none, the same on every import. The prefix keeps it apart from real ids.
 * Graphs hold these ids, so the 64-bit hash must never change.
 */
export function stableId(prefix: string, ...parts: (string | undefined)[]): string {
  const text = parts.join('\n');
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = scrambled(low ^ unit, 0x21f0aaad);
    high = scrambled(high + unit, 0x735a2d97);
  }
  return [prefix, '-', hexOf(scrambled(low + high, 0x735a2d97)), hexOf(scrambled(high, 0x21f0aaad))].join('');
}

function scrambled(word: number, multiplier: number): number {
  const product = Math.imul(word, multiplier);
  return product ^ (product >>> 15);
}

function hexOf(word: number): string {
  return (word >>> 0).toString(16).padStart(8, '0');
}
