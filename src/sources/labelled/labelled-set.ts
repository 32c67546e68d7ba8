import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { messageOf, quote, SwaygraphError } from '../../model/errors.ts';

export interface LabelledSet<Example> {
  examples: Example[];
  warnings: string[];
}

/** A set is read whole, and training takes a few hundred times its text in memory. */
const MAX_MEBIBYTES = 64;
const MAX_BYTES = MAX_MEBIBYTES * 2 ** 20;

export function badLine(path: string, line: number, cause: string): SwaygraphError {
  return new SwaygraphError('input', `${path}, line ${line}: ${cause}`);
}

function unpackedBytes(path: string): Buffer {
  const tooLarge = `a labelled set may have up to ${MAX_MEBIBYTES} MiB, unpacked`;
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file) throw new Error('no such file');
  if (!file.isFile()) throw new Error('it is not a file');
  if (file.size > MAX_BYTES) throw new Error(tooLarge);
  const bytes = readFileSync(path);
  if (bytes.toString('hex', 0, 2) !== '1f8b') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw new Error(error instanceof RangeError ? tooLarge : 'the gzip data is damaged or cut short');
  }
}

function strictText(bytes: Buffer): string {
  const encoding = bytes.toString('hex', 0, 2) === 'fffe' ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not UTF-8 text; save it as UTF-8');
  }
}

/** Whole and synchronous, unlike the import, which streams; and a doubtful byte is refused, not mended. */
export function labelledText(path: string): string {
  try {
    return strictText(unpackedBytes(path));
  } catch (cause) {
    throw new SwaygraphError('input', `${path}: ${messageOf(cause)}`, { cause });
  }
}

/** Maps the words that public sets use to our labels. */
export function labelReader<Label extends string>(words: Record<Label, string[]>) {
  const labels = Object.keys(words) as Label[];
  return (written: string, path: string, line: number): Label => {
    const word = written.trim().toLowerCase();
    const label = labels.find((name) => name === word || words[name].includes(word));
    if (label) return label;
    throw badLine(path, line, `the label ${quote(written)} is not one of ${labels.join(', ')}`);
  };
}

/** Leaves out the gaps, which stand for rows that lack a text or a label, and says how many there were. */
export function labelledSet<Example>(
  path: string,
  rows: (Example | undefined)[],
  needs: string,
): LabelledSet<Example> {
  const examples = rows.filter((row) => row !== undefined);
  if (examples.length === 0)
    throw new SwaygraphError('input', `${path} has no examples: each needs ${needs}`);
  const skipped = rows.length - examples.length;
  return {
    examples,
    warnings:
      skipped > 0 ? [`${path}: skipped ${skipped} of ${rows.length} rows, as each needs ${needs}`] : [],
  };
}
