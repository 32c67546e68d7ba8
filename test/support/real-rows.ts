import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { realData } from './real-data.ts';

/** The rows below the header of a table of expected values, which has no quoted cells. */
export function realRows(path) {
  const bytes = readFileSync(realData(path));
  const lines = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => line.split(','));
}
