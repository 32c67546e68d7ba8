import { textOf } from '../bytes/decode.ts';
import { type ScanJob, type Scanned, scanLines } from '../scan/scan-lines.ts';
import type { PieceRead } from './jobs.ts';
import { type Packed, Packer } from './packing.ts';
import { packLine } from './ready-lines.ts';

export interface LinesRead extends Scanned {
  /** The lines of JSON that the scanner left, each stretch after its number of lines. */
  others?: Packed;
}

export async function readLines(job: ScanJob): Promise<PieceRead> {
  const { format, bytes, ending, options } = job;
  const scanned = scanLines(job);
  const left = scanned.stretches.filter(({ rows }) => rows === 0);
  let balance = scanned.rows.kinds.length;
  if (format !== 'records' || left.length === 0) return { lines: scanned, wasUseful: balance > 0 };
  const reader = new (await import('./line-reader.ts')).LineReader(options);
  const packer = new Packer();
  for (const { start, end } of left) {
    const lines = textOf(bytes.subarray(start, end - 1)).split(ending);
    packer.number(lines.length);
    for (const text of lines) {
      const trimmed = text.trim();
      const line = trimmed === '' ? undefined : reader.read(trimmed);
      if (trimmed !== '') balance += line ? 1 : -1;
      packLine(line, packer);
    }
  }
  return { lines: { ...scanned, others: packer.packed() }, wasUseful: balance >= 0 };
}
