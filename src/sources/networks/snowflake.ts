/** X's ids have counted milliseconds from this moment since November 2010, above 22 other bits. */
const EPOCH_MS = 1_288_834_974_657;

/** When X made the post with this id; undefined for an older id, or any other. */
export function snowflakeTimeMs(id: string): number | undefined {
  return /^\d{17,19}$/.test(id) ? EPOCH_MS + Number(BigInt(id) >> 22n) : undefined;
}
