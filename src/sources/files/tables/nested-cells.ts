// A data frame of API objects prints the inner objects into its cells, or spreads them over dotted columns.
import { isPayload, type Payload } from '../../networks/payload.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import { cellOf, type Row } from './cells.ts';

const NESTED =
  /^(?:user|author|account|record|entities(?:_str)?|public_metrics|(?:extended|note)_tweet|(?:quoted|retweeted)(?:Tweet|_status)|reblog|quote)$/i;
/** The fields of payloads that hold objects or lists, and never what someone wrote. */
const STRUCTURED = /(?:^|\.)(?:account|author|record|embed|reblog|quote|tags|mentions|facets|langs)$/;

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
    const isPrinted = typeof cell === 'string' && STRUCTURED.test(name) && /^[[{]\s*[[{"'\]}]/.test(cell);
    // A header may have been given capitals; Bluesky's own names have them only inside.
    const keys = (
      /[a-z]/.test(name) ? name.replace(/^./, (first) => first.toLowerCase()) : name.toLowerCase()
    ).split('.');
    let holder = payload;
    for (const key of keys.slice(0, -1)) {
      if (!Object.hasOwn(holder, key) || !isPayload(holder[key])) holder[key] = Object.create(null);
      holder = holder[key] as Payload;
    }
    holder[keys[keys.length - 1]] = isPrinted ? parseJsonOrPython(cell) : cell;
  }
  return payload;
}
