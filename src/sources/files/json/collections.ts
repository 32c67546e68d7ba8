import { isPayload, type Payload, stringOf } from '../../networks/payload.ts';

const LIST_KEYS =
  `statuses tweets posts feed data results items records comments submissions ancestors descendants
  messages users accounts profiles follows edges`.split(/\s+/);
/** Where the items of a page start. A discussion's messages mean nothing without its connections. */
export const LIST_START = new RegExp(
  `"(?:${LIST_KEYS.filter((key) => key !== 'messages').join('|')})"\\s*:\\s*(?=\\[\\s*\\{)`,
);
const TEXT_KEYS = ['text', 'full_text', 'content', 'body'];

/** The items of an object that only holds others: a page of results, or a data frame as pandas writes it. */
export function itemsOf(value: Payload): unknown[] | undefined {
  if (TEXT_KEYS.some((key) => typeof value[key] === 'string')) return undefined;
  const { columns, data } = value;
  if (Array.isArray(columns) && columns.every(stringOf) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
  }
  const lists = LIST_KEYS.map((key) => value[key]).filter(Array.isArray);
  if (lists.length > 0 && lists.every((list) => list.length === 0 || isPayload(list[0]))) return lists.flat();
  if (isPayload(data) && Object.keys(value).length === 1) return [data];
  const members = Object.values(value);
  if (members.length === 0 || !members.every(isPayload)) return undefined;
  if (isKeyedByNumber(value)) return members;
  return members.every(isKeyedByNumber) ? rowsOfColumns(value as Record<string, Payload>) : undefined;
}

function isKeyedByNumber(value: Payload): boolean {
  return Object.keys(value).every((key) => /^\d+$/.test(key));
}

function rowsOfColumns(frame: Record<string, Payload>): Payload[] {
  const rows = new Map<string, [string, unknown][]>();
  for (const [name, cells] of Object.entries(frame)) {
    for (const [index, cell] of Object.entries(cells)) {
      if (!rows.get(index)?.push([name, cell])) rows.set(index, [[name, cell]]);
    }
  }
  return Array.from(rows.values(), (cells) => Object.fromEntries(cells));
}
