// A data frame of API objects prints the inner objects into its cells, or spreads them over dotted columns.
import { isPayload, type Payload } from '../../networks/payload.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import { cellOf, type Row } from './cells.ts';

const NESTED =
  /^(?:user|author|account|record|entities(?:_str)?|public_metrics|(?:extended|note)_tweet|(?:quoted|retweeted)(?:Tweet|_status)|reblog|quote)$/i;
const LISTS = /^(?:tags|mentions)$/;

export function mayNest(column: string): boolean {
  return NESTED.test(column);
}

export function isPrintedObject(cell: unknown): cell is string {
  return typeof cell === 'string' && /^\{\s*(?:u?["']|\})/.test(cell);
}

export function objectOf(header: string[], row: Row): Payload {
  return Object.fromEntries(header.map((name, index) => [name, row[index] ?? '']));
}

/** The payload that a network sent, from the cells that it became. */
export function payloadOf(cells: Payload): Payload {
  const payload: Payload = Object.create(null);
  for (const [name, written] of Object.entries(cells)) {
    const cell = cellOf([written], [0]);
    if (cell === undefined) continue;
    const isPrinted = mayNest(name) ? isPrintedObject(cell) : LISTS.test(name) && /^\[\{/.test(`${cell}`);
    const [outer, inner] = name.toLowerCase().split('.');
    const value = isPrinted ? parseJsonOrPython(String(cell)) : cell;
    payload[outer] = inner ? { ...(isPayload(payload[outer]) ? payload[outer] : {}), [inner]: value } : value;
  }
  return payload;
}
