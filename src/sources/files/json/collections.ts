import { isPayload, type Payload, stringOf } from '../../networks/payload.ts';
import { answersIn } from '../tables/object-rows.ts';

const LIST_KEYS =
  `statuses tweets posts feed data results items records comments submissions ancestors descendants
  messages users accounts profiles follows edges orderedItems hits toots`.split(/\s+/);
/** Where the items of a page start. A discussion's messages mean nothing without its connections. */
export const LIST_START = new RegExp(
  `"(?:${LIST_KEYS.filter((key) => key !== 'messages').join('|')})"\\s*:\\s*(?=\\[\\s*\\{)`,
);
const TEXT_KEYS = ['text', 'full_text', 'content', 'body', 'selftext', 'caption', 'fullText'];

/** The items of an object that only holds others: a page of results, or a data frame as pandas writes it. */
export function itemsOf(value: Payload): unknown[] | undefined {
  if (TEXT_KEYS.some((key) => typeof value[key] === 'string')) return undefined;
  const { columns, data } = value;
  if (Array.isArray(columns) && columns.every(stringOf) && Array.isArray(data) && data.every(Array.isArray)) {
    return data.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
  }
  // A post may hold the list of its comments.
  if (typeof value.title === 'string' && answersIn(value) && ('id' in value || 'author' in value))
    return undefined;
  const lists = LIST_KEYS.map((key) => value[key]).filter(Array.isArray);
  if (lists.length > 0 && lists.every((list) => list.length === 0 || isPayload(list[0]))) return lists.flat();
  if (isPayload(data) && Object.keys(value).length === 1) return [data];
  const members = Object.values(value);
  // Whatever its name, a list is the point of an object that says little else.
  const [list, another] = members.filter(
    (member) => Array.isArray(member) && isPayload(member[0]),
  ) as Payload[][];
  if (
    list &&
    !another &&
    Object.keys(list[0]).length > Math.max(members.length - 2, 2) &&
    !members.some(isProse)
  )
    return list;
  if (
    members.length === 1 &&
    isPayload(members[0]) &&
    !isKeyedByNumber(members[0]) &&
    !isKeyedByNumber(value)
  )
    return members;
  if (members.length === 0 || !members.every(isPayload)) return undefined;
  if (isKeyedByNumber(value)) return members;
  return members.every(isKeyedByNumber) ? rowsOfColumns(value as Record<string, Payload>) : undefined;
}

function isProse(member: unknown): boolean {
  return typeof member === 'string' && member.length > 40 && member.includes(' ');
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
