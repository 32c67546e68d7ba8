// Between JSON values and the driver's. No `{low, high}` leaves the store, and no whole number enters as a float.
import {
  DateTime,
  type Record as DriverRecord,
  int,
  isDateTime,
  isInt,
  isNode,
  isPath,
  isRelationship,
} from 'neo4j-driver';

export type Parameters = Record<string, unknown>;

function mapValues(object: object, convert: (value: unknown) => unknown): Parameters {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, convert(value)]));
}

function isPlainObject(value: unknown): value is Parameters {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function toParameters(values: Parameters): Parameters {
  return mapValues(values, toParameter);
}

function toParameter(value: unknown): unknown {
  if (Number.isSafeInteger(value)) return int(value as number);
  if (Array.isArray(value)) return value.map(toParameter);
  if (value instanceof Date) return toDateTime(value.getTime());
  return isPlainObject(value) ? mapValues(value, toParameter) : (value ?? null);
}

/** In UTC, whatever the machine's zone. */
export function toDateTime(timeMs: number): DateTime<number> {
  const time = new Date(timeMs);
  const day = [time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate()] as const;
  const clock = [time.getUTCHours(), time.getUTCMinutes(), time.getUTCSeconds()] as const;
  return new DateTime(...day, ...clock, time.getUTCMilliseconds() * 1e6, 0);
}

/** As the driver gives them. Its own `map` and `values` would double the cost of reading a row. */
export function cellsOf(record: DriverRecord): unknown[] {
  const cells: unknown[] = [];
  for (let index = 0; index < record.length; index++) cells.push(record.get(index));
  return cells;
}

/** An integer too long for a number becomes its digits; times and points become their ISO or WKT text. */
export function toJson(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (isInt(value)) return value.inSafeRange() ? value.toNumber() : value.toString();
  if (Array.isArray(value)) return value.map(toJson);
  if (isPlainObject(value)) return mapValues(value, toJson);
  if (isNode(value)) return { labels: value.labels, properties: toJson(value.properties) };
  if (isRelationship(value)) return { type: value.type, properties: toJson(value.properties) };
  if (isPath(value))
    return toJson([value.start, ...value.segments.flatMap((step) => [step.relationship, step.end])]);
  if (isDateTime(value)) return value.toStandardDate().toISOString();
  return String(value);
}
