/** A spreadsheet would run a cell that starts with one of these. */
const FORMULA_START = /^[\s]*[=+\-@＝＋－＠]|^[\t\r]/;

/** RFC 4180. A nested object becomes dotted columns; a list of objects becomes their ids, or else JSON. */
export function toCsv(rows: object[]): string {
  const flat = rows.map((row) => flatten(row));
  const names = columnsOf(flat);
  // An object that is null in some rows needs no column beside those of its fields.
  const columns = names.filter((name) => !names.some((other) => other.startsWith(`${name}.`)));
  const lines = flat.map((row) => columns.map((column) => cell(row[column])).join(','));
  return columns.length === 0 ? '' : `${[columns.map(cell).join(','), ...lines].join('\r\n')}\r\n`;
}

/** A file holds one table: the rows of `results`, or the `assignments` where those were asked for. */
export function reportToCsv({ results, assignments }: { results: object[]; assignments?: object[] }): string {
  return toCsv(assignments ?? results);
}

export function columnsOf(rows: object[]): string[] {
  const columns = new Set<string>();
  for (const row of rows)
    for (const [name, value] of Object.entries(row)) if (value !== undefined) columns.add(name);
  return [...columns];
}

function flatten(row: object, prefix = '', flat: Record<string, unknown> = {}): Record<string, unknown> {
  for (const [name, value] of Object.entries(row)) {
    if (Array.isArray(value)) flat[prefix + name] = joinList(value);
    else if (typeof value === 'object' && value !== null) flatten(value, `${prefix}${name}.`, flat);
    else flat[prefix + name] = value;
  }
  return flat;
}

function joinList(list: { id?: unknown }[]): string {
  const items = list.map((item) => item?.id ?? item);
  const arePlain = items.every((item) => typeof item !== 'object' && !/\s/.test(String(item)));
  return arePlain ? items.join(' ') : JSON.stringify(list);
}

function cell(value: unknown): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA_START.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
