// Without a graph, labels are kept as records in a file of their own, to be read with the posts.
import { appendFile, readFile, truncate } from 'node:fs/promises';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { toRecord } from '../model/to-record.ts';
import { RECORDS_VERSION } from '../sources/networks/native.ts';
import type { StoreLabels } from './label-writer.ts';

const HEADER = /^\{"type":"swaygraph","version":\d+\}\n(?:\{"type":"label",|$)/;

/** Goes on with the file, or creates it at the first label. A mistyped path must not cost anyone their data, so any other is refused. */
export async function openLabelFile(path: string): Promise<{ hasLabels: boolean; store: StoreLabels }> {
  const refuse = (cause: unknown): never => {
    throw new SwaygraphError('input', `Cannot keep labels in ${path}: ${messageOf(cause)}`, { cause });
  };
  const append = (records: unknown[]) =>
    appendFile(path, records.map((record) => `${JSON.stringify(record)}\n`).join('')).catch(refuse);
  const content = await readFile(path).catch((error) =>
    error.code === 'ENOENT' ? Buffer.alloc(0) : refuse(error),
  );
  // A kill may have cut the last line short.
  const whole = content.subarray(0, content.lastIndexOf('\n') + 1);
  if (content.length > 0 && !HEADER.test(whole.toString('utf8', 0, 100)))
    refuse('it exists, and holds something else');
  if (whole.length < content.length) await truncate(path, whole.length).catch(refuse);
  const header = content.length === 0 ? [{ type: 'swaygraph', version: RECORDS_VERSION }] : [];
  return {
    hasLabels: whole.indexOf('\n') < whole.length - 1,
    store: (facts) => append([...header.splice(0), ...facts.map((fact) => toRecord(fact))]),
  };
}
