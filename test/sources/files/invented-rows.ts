// Twelve posts on X, to be written under any names.
import { recordsIn } from './read.ts';

const START_MS = Date.parse('2024-05-01T12:00:00Z');
export const iso = (ms) => new Date(ms).toJSON();
export const timeOf = (row) => iso(START_MS + row * 18_060_000);
export const idOf = (row) => String((BigInt(Date.parse(timeOf(row)) - 1_288_834_974_657) << 22n) + 12_345n);
export const handleOf = (row) => ['ada', 'bo', 'cy'][row % 3];
export const textOf = (row) => `${row} hailstones came down on the roof`;
export const likesOf = (row) => (row * 7) % 11;
export const urlOf = (row) => `https://x.com/${handleOf(row)}/status/${idOf(row)}`;
export const parentOf = (row) => (row % 4 === 3 ? idOf(row - 2) : null);
export const BASE = { user: handleOf, text: textOf, likes: likesOf };
export const DATED = { ...BASE, tweet_id: idOf, date: timeOf };

export function rowsOf(columns, count = 12) {
  return Array.from({ length: count }, (_, row) =>
    Object.fromEntries(Object.entries(columns).map(([name, cell]) => [name, cell(row)])),
  );
}

export function csv(columns, count) {
  return [Object.keys(columns), ...rowsOf(columns, count).map(Object.values)].join('\n');
}

export async function postIn(content, row = 7, options = {}) {
  const { records, warnings } = await recordsIn(content, options);
  return { post: records.find(({ text }) => text?.split('\n').at(-1) === textOf(row)), warnings };
}
