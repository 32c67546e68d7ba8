// Invented payloads in the shapes that the networks send.
import { strToU8, zipSync } from 'fflate';

export const TIME = '2024-05-01T12:00:00.000Z';
export const TIME_MS = Date.parse(TIME);

export function v1Status(id, text, more = {}) {
  const user = { id_str: '1', screen_name: 'ada', name: 'Ada', followers_count: 10 };
  return { id_str: id, created_at: 'Wed May 01 12:00:00 +0000 2024', text, user, ...more };
}

export function v2Post(id, text, more = {}) {
  return { id, text, author_id: '1', created_at: TIME, edit_history_tweet_ids: [id], ...more };
}

export function atUri(name, key, collection = 'feed.post') {
  return `at://did:plc:${name}/app.bsky.${collection}/${key}`;
}

export function blueskyView(name, key, record = {}, more = {}) {
  const author = { did: `did:plc:${name}`, handle: `${name}.example.org` };
  return { uri: atUri(name, key), author, record: { text: 'hello', createdAt: TIME, ...record }, ...more };
}

export function commit(collection, rkey, record, operation = 'create') {
  const change = { operation, collection: `app.bsky.${collection}`, rkey, record };
  return { did: 'did:plc:ada', time_us: TIME_MS * 1000, kind: 'commit', commit: change };
}

export function toot(id, content, more = {}) {
  const account = { id: '7', acct: 'Ada', url: 'https://one.example/@Ada', followers_count: 10 };
  return { id, created_at: TIME, content, account, ...more };
}

export function zipOf(files) {
  const entries = Object.entries(files).map(([name, held]) => [
    name,
    typeof held === 'string' ? strToU8(held) : held,
  ]);
  return zipSync(Object.fromEntries(entries));
}

/** Strings go to the shared table, `{ number }` is a number as written, and null leaves the cell out. */
export function workbookOf(sheets, workbookProperties = '') {
  const strings = [];
  function cellXml(cell, column, row) {
    const place = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (typeof cell === 'string') return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (cell?.inline) return `<c r="${place}" t="inlineStr"><is><t>${cell.inline}</t></is></c>`;
    return cell ? `<c r="${place}"><v>${cell.number}</v></c>` : '';
  }
  const names = Object.keys(sheets);
  const parts = names.map((name) => {
    const rows = sheets[name].map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, column, row)).join('')}</row>`,
    );
    return [`xl/worksheets/${name}.xml`, `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`];
  });
  const listed = names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('');
  const links = names.map((name) => `<Relationship Id="${name}" Target="worksheets/${name}.xml"/>`).join('');
  return zipOf({
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook><workbookPr ${workbookProperties}/><sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  });
}

export function csv(...rows) {
  const cell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? ''))]
    .map((cells) => `${cells.map(cell).join(',')}\n`)
    .join('');
}
