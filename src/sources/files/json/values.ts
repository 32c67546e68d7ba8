import { hasPosts, type PackedFacts } from '../../../model/packed-facts.ts';
import { nativeRecord } from '../../networks/native.ts';
import { isPayload, objectsOf, type Payload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import { ObjectRows } from '../tables/object-rows.ts';
import type { ReadyLine } from '../threads/ready-lines.ts';
import type { JsonFormat } from './format.ts';
import { mappedTest } from './mapped-values.ts';
import { native as records } from './native.ts';
import { pageReader } from './pages.ts';
import { unwrapped } from './unwrap.ts';
import { Verdicts } from './verdicts.ts';

/** Scrapers write `"type": "post"` too. In swaygraph's own records, any field may be left out on purpose. */
export const native: JsonFormat = {
  ...records,
  omits: ['text', 'time', 'author', 'counts'],
  trial: (value) => [nativeRecord(value)],
};

export interface ValueReader {
  read(value: unknown, line: number): void;
  /** In place of `read`. False when the line must be read here after all. */
  takeReady(ready: ReadyLine | undefined, line: number): boolean;
  /** The same for lines of swaygraph's records. */
  takePacked(facts: PackedFacts, line: number): boolean;
}

/** What must bear out that a value which matches a format is of it, if anything must. */
export function itemOnTrial(format: JsonFormat, value: Payload): Payload | undefined {
  if (!format.trial || (format === native && value.type !== 'post')) return undefined;
  return format.firstItem ? format.firstItem(value) : value;
}

/** Recognises each value on its own, so one file may mix formats. What none knows is read as a table's row. */
export function readerOfValues(formats: JsonFormat[], reading: Reading, container: string): ValueReader {
  const table = new ObjectRows(reading, container);
  const isMapped = mappedTest(reading.run.options.map);
  /** Once `--map` has applied, a value that lacks the mapped key is still a row of the same table. */
  let hasMapped = false;
  const pageItems = pageReader((item) => formats.some(({ matches }) => matches(item)));
  const verdicts = new Verdicts();

  function formatOf(value: Payload): JsonFormat | undefined {
    const format = formats.find(({ matches }) => matches(value));
    const item = format && itemOnTrial(format, value);
    if (!format || !item) return format;
    if (hasMapped && format !== native) return undefined;
    // One misspelt field does not make swaygraph's own records another tool's.
    return verdicts.accepts(format, item, format === native ? 1 : 0) ? format : undefined;
  }

  /** Whether `--map` names a column of the value, or of the items of its page. */
  function readMapped(value: Payload, line: number, hasColumn: (value: Payload) => boolean): boolean {
    const rows = hasColumn(value) ? [value] : objectsOf(pageItems(value));
    if (!rows.some(hasColumn)) return false;
    hasMapped = true;
    for (const row of rows) table.read(row, line);
    if (isPayload(value.includes)) readKnown({ includes: value.includes }, line);
    return true;
  }

  function readKnown(value: Payload, line: number): void {
    const format = formatOf(value);
    const items = format ? undefined : pageItems(value);
    if (format) {
      reading.recognise(format.name, format.omits);
      format.read(value, line, reading);
    } else if (items?.length === 0) reading.pass('pages with no results');
    else if (items) read(items, line);
    else if (isApiError(value)) reading.pass('error messages from the API');
    else if ('type' in value && reading.report.format === native.name && !verdicts.hasRefused(native))
      reading.row(line, () => [nativeRecord(value)]);
    else table.read(value, line);
  }

  function read(value: unknown, line: number): void {
    if (isPayload(value) && isMapped && readMapped(value, line, isMapped)) return;
    const bare = isPayload(value) ? unwrapped(value) : value;
    if (Array.isArray(bare)) for (const item of bare) read(item, line);
    else if (isPayload(bare)) readKnown(bare, line);
    else reading.skip(line, 'expected a JSON object');
  }

  function takeReady(ready: ReadyLine | undefined, line: number): boolean {
    if (!ready) return false;
    const format = formats[ready.format];
    if (ready.needsVerdict && !verdicts.isSettledFor(format)) return false;
    if (ready.account !== undefined && reading.syncedAccounts.has(ready.account)) return false;
    reading.recognise(format.name, format.omits);
    for (const row of ready.rows) reading.readyRow(line, row);
    return true;
  }

  function takePacked(facts: PackedFacts, line: number): boolean {
    if (!verdicts.isSettledFor(native) && hasPosts(facts)) return false;
    reading.recognise(native.name, native.omits);
    reading.packedRows(line, facts);
    return true;
  }

  return { read, takeReady, takePacked };
}

function isApiError(value: Payload): boolean {
  if (value.text || value.id) return false;
  return (
    Array.isArray(value.errors) || typeof value.error === 'string' || ('title' in value && 'detail' in value)
  );
}
