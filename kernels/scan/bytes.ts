// Sixteen bytes are read or written at a time, so every region has that many to spare after its end.
export const QUOTE: u8 = 0x22;
export const BACKSLASH: u8 = 0x5c;
export const SPACE: u8 = 0x20;
export const COMMA: u8 = 0x2c;
export const ZERO: u8 = 0x30;

export function isDigit(byte: u8): bool {
  return u32(byte) - ZERO < 10;
}

export function isLowerCase(byte: u8): bool {
  return u32(byte) - 0x61 < 26;
}

/** Returns the end of the copy. */
export function copy(to: usize, start: usize, end: usize): usize {
  for (let done: usize = 0; start + done < end; done += 16) v128.store(to + done, v128.load(start + done));
  return to + end - start;
}

export function areEqual(a: usize, aEnd: usize, b: usize, bEnd: usize): bool {
  if (aEnd - a !== bEnd - b) return false;
  for (let at: usize = 0; a + at < aEnd; at++) if (load<u8>(a + at) !== load<u8>(b + at)) return false;
  return true;
}

export function includes(start: usize, end: usize, byte: u8): bool {
  for (let at = start; at < end; at++) if (load<u8>(at) === byte) return true;
  return false;
}
