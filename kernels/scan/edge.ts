// Two whole numbers need none of the cleaning that other ids get, and are nearly every line of a large edge list.
import { COMMA, isDigit, SPACE } from './bytes';
import { writeFollow } from './rows';

const MAX_DIGITS: usize = 30;

/** Writes a row and returns where the second number ends, or gives up with 0. */
export function scanEdge(start: usize, isReversed: bool): usize {
  const gap = numberEnd(start);
  if (gap === 0 || (load<u8>(gap) !== SPACE && load<u8>(gap) !== 0x09 && load<u8>(gap) !== COMMA)) return 0;
  const end = numberEnd(gap + 1);
  if (end === 0) return 0;
  if (isReversed) writeFollow(gap + 1, end, start, gap);
  else writeFollow(start, gap, gap + 1, end);
  return end;
}

function numberEnd(start: usize): usize {
  let end = start;
  while (isDigit(load<u8>(end))) end++;
  return end === start || end - start > MAX_DIGITS ? 0 : end;
}
