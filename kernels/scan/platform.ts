// The start of the keys that are being written, such as `x:`.
import { copy, isDigit, isLowerCase } from './bytes';

const MAX_LENGTH: usize = 32;

export const prefix = memory.data(64);
export let prefixEnd = prefix;
let assumed: usize = 0;
let assumedEnd: usize = 0;

/** That of the lines which name none. Its bytes must stay where they are. */
export function assumePlatform(start: usize, end: usize): void {
  assumed = start;
  assumedEnd = end;
  useAssumedPlatform();
}

export function useAssumedPlatform(): bool {
  return usePlatform(assumed, assumedEnd);
}

/** False unless it fits `PLATFORM_PATTERN`. */
export function usePlatform(start: usize, end: usize): bool {
  if (start === end || end - start > MAX_LENGTH || !isLowerCase(load<u8>(start))) return false;
  for (let at = start + 1; at < end; at++) {
    const byte = load<u8>(at);
    if (!isLowerCase(byte) && !isDigit(byte) && byte !== 0x5f && byte !== 0x2d) return false;
  }
  prefixEnd = copy(prefix, start, end);
  store<u8>(prefixEnd++, 0x3a);
  return true;
}
