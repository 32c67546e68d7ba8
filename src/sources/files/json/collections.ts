import { isPayload, type Payload, stringOf } from '../../networks/payload.ts';

const LIST_KEYS =
  `statuses tweets posts feed data results items records comments submissions ancestors descendants
  messages users accounts profiles follows edges orderedItems toots`.split(/\s+/);
/** Where the items of a page start. A discussion's messages mean nothing without its connections. */
export const LIST_START = new RegExp(
  `"(?:${LIST_KEYS.filter((key) => key !== 'messages').join('|')})"\\s*:\\s*(?=\\[\\s*\\{)`,
);
const MIN_ITEM_KEYS = 3;
const TEXT_KEYS = ['text', 'full_text', 'content', 'body'];

/** The items of an object that may only hold others: a page of results, or a data frame as pandas writes it. */
export function itemsOf(value: Payload): unknown[] | undefined {
  if (TEXT_KEYS.some((key) => typeof value[key] === 'string')) return undefined;
  const { columns, data } = value;
  if (Array.isArray(columns) && columns.every(stringOf) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
  }
  const lists = LIST_KEYS.map((key) => value[key]).filter(Array.isArray);
  if (lists.length > 0 && lists.every((list) => list.length === 0 || isPayload(list[0]))) return lists.flat();
  const members = Object.values(value);
  // Results under a name of the tool's own, or under that of each query or account.
  const unnamed = members.filter(
    (member) => Array.isArray(member) && isPayload(member[0]) && member !== value.errors,
  );
  if (unnamed.length > 0) return unnamed.flat();
  // Some put their results a level down, beside a status or a count.
  const wrappers = members.filter((member) => isPayload(member) && Object.values(member).some(isListOfItems));
  if (wrappers.length === 1 && !isKeyedByNumber(value)) return wrappers;
  if (members.length === 0 || !members.every(isPayload)) return undefined;
  if (isKeyedByNumber(value)) return Object.entries(value).map(withKeyAsId);
  if (isFrame(value)) return rowsOfColumns(value as Record<string, Payload>);
  return members.length === 1 ? members : undefined;
}

function isListOfItems(member: unknown): boolean {
  return Array.isArray(member) && isPayload(member[0]) && Object.keys(member[0]).length >= MIN_ITEM_KEYS;
}

/** Columns, each keyed by the row's number. */
export function isFrame(value: Payload): boolean {
  return Object.values(value).every((member) => isPayload(member) && isKeyedByNumber(member));
}

/** A short number is only the row's place in a data frame. */
function withKeyAsId([key, member]: [string, unknown]): unknown {
  return key.length >= 12 ? { id: key, ...(member as Payload) } : member;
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
