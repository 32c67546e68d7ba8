// Nested values become columns named by their paths. A data frame prints such values into its cells.
import { isPayload, type Payload } from '../../networks/payload.ts';
import { nameOf } from '../columns/name.ts';
import { parseJsonOrPython } from '../json/python-literal.ts';
import type { Row } from './cells.ts';

/** Deep enough for `data.core.user_results.result.legacy.screen_name`. */
const MAX_PATH_KEYS = 6;
/** Objects that use data as keys would add columns without end. */
const MAX_COLUMNS = 2000;
/** What someone wrote, a list of entities, or something of no use. */
const NEVER_NESTED =
  /\b(?:other|text|title|bio|name|displayname|hashtag|mention|urls|facets|comment|message)\b|^(?:post|posts|parent user)$/;

export function isPrintedObject(cell: unknown): cell is string {
  return typeof cell === 'string' && cell[0] === '{' && /^\{\s*(?:u?["']|\})/.test(cell);
}

/** Whether a printed object under this name is to be opened. */
export function mayNest(column: string): boolean {
  const { concepts, words } = nameOf(column);
  return /^(?:extended|notetweet)/.test(words[0]) || !NEVER_NESTED.test(concepts.join(' '));
}

/** The columns of a table, which grow as rows bring new paths. */
export class Paths {
  readonly header: string[];
  /** By the path of an object, the places of its keys. Joining paths anew for each row would be slow. */
  private readonly root: Level = new Map();
  private places = 0;

  constructor(header: string[] = []) {
    this.header = [...header];
  }

  /** Puts the value's leaves into the row. */
  flatten(value: Payload, row: Row): void {
    this.fill(value, this.root, '', 1, row);
  }

  private fill(value: Payload, level: Level, prefix: string, depth: number, row: Row): void {
    for (const key in value) {
      const place = level.get(key) ?? this.addPlace(level, key);
      if (!place) continue;
      let cell = value[key];
      if (isPrintedObject(cell)) {
        place.mayNest ??= mayNest(key);
        if (place.mayNest) cell = parseJsonOrPython(cell);
      }
      if (!isPayload(cell)) {
        place.column ??= this.header.push(prefix + key) - 1;
        row[place.column] = cell;
      } else if (depth < MAX_PATH_KEYS) {
        place.inner ??= { level: new Map(), prefix: `${prefix}${key}.` };
        this.fill(cell, place.inner.level, place.inner.prefix, depth + 1, row);
      }
    }
  }

  private addPlace(level: Level, key: string): Place | undefined {
    if (this.places >= MAX_COLUMNS) return undefined;
    this.places++;
    const place: Place = { column: undefined, inner: undefined, mayNest: undefined };
    level.set(key, place);
    return place;
  }
}

interface Place {
  column: number | undefined;
  inner: { level: Level; prefix: string } | undefined;
  mayNest: boolean | undefined;
}
type Level = Map<string, Place>;
