import { quote } from '../errors.ts';

const MAX_SHOWN = 80;

/** A query for a message. Its own double quotes stay as typed, between single ones as in a shell. */
export function quoteQuery(query: string): string {
  if (!query.includes('"')) return quote(query);
  const line = query.replace(/\s+/g, ' ');
  return `'${line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN - 1)}…` : line}'`;
}
