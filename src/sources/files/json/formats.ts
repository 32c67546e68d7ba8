import { isPayload } from '../../networks/payload.ts';
import type { Reading } from '../reading.ts';
import { ObjectRows } from '../tables/object-rows.ts';
import type { JsonFormat } from './format.ts';
import { native } from './native.ts';
import { xV1Account, xV1Notice, xV1Status } from './x-v1.ts';

/** The first that matches reads the value. */
const FORMATS: JsonFormat[] = [native, xV1Status, xV1Account, xV1Notice];

/** Recognises each value on its own, so one file may mix formats. */
export function valueReader(reading: Reading): (value: unknown, line: number) => void {
  const table = new ObjectRows(reading, 'JSON');
  return function read(value, line) {
    if (Array.isArray(value)) {
      for (const item of value) read(item, line);
      return;
    }
    if (!isPayload(value)) return reading.skip(line, 'expected a JSON object');
    const format = FORMATS.find(({ matches }) => matches(value));
    if (!format) return table.read(value, line);
    reading.recognise(format.name);
    format.read(value, line, reading);
  };
}
