// Numbers as the importer parses them. One that is unknown, as undefined or NaN, gives an empty cell.
const MAX_LONG = 2n ** 63n - 1n;

export function time(timeMs = Number.NaN): string {
  return Number.isNaN(timeMs) ? '' : new Date(timeMs).toISOString();
}

export function count(value = Number.NaN): string {
  if (Number.isNaN(value)) return '';
  if (Number.isSafeInteger(value)) return String(value);
  return String(value < 2 ** 63 ? BigInt(Math.round(value)) : MAX_LONG);
}

export function decimal(value: number): string {
  return Number.isNaN(value) ? '' : String(value);
}
