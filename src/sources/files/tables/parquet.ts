import {
  asyncBufferFromFile,
  cachedAsyncBuffer,
  type ParquetScan,
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
  type RowGroup,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { isPayload, type Payload } from '../../networks/payload.ts';
import { checkExpansion, damaged } from '../bytes/decompress.ts';
import { FileError } from '../errors.ts';
import { valueReader } from '../json/formats.ts';
import { inMebibytes, MAX_BLOCK_BYTES } from '../limits.ts';
import type { Reading } from '../reading.ts';

/** Rows turned into objects at a time. */
const SLICE_ROWS = 20_000;
const ROWS_BETWEEN_PAUSES = 500;
const TOO_LARGE = `a row group is larger than ${inMebibytes(MAX_BLOCK_BYTES)}: write it with a smaller row_group_size`;

export async function* readParquet(path: string, reading: Reading): AsyncGenerator<void> {
  const read = valueReader(reading, 'Parquet');
  let line = 0;
  for await (const rows of slicesOf(path)) {
    for (const row of rows) {
      read(row, ++line);
      if (line % ROWS_BETWEEN_PAUSES === 0) yield;
    }
  }
}

async function* slicesOf(path: string): AsyncGenerator<Payload[]> {
  try {
    const stored = await asyncBufferFromFile(path);
    const metadata = await parquetMetadataAsync(stored);

    // hyparquet can pass over the pages before a slice only in columns that hold no lists or objects.
    const isFlat = metadata.schema.slice(1).every(({ num_children }) => !num_children);
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      checkExpansion(Number(group.total_byte_size), stored.byteLength);
      if ((isFlat ? packedBytes(group) : group.total_byte_size) > MAX_BLOCK_BYTES)
        throw new FileError(TOO_LARGE);
      const file = cachedAsyncBuffer(stored, { minSize: 0 });
      const groupEnd = rowStart + Number(group.num_rows);
      const scan = await parquetScan({
        file,
        metadata,
        compressors,
        rowStart,
        rowEnd: groupEnd,
        useOffsetIndex: false,
      });
      while (rowStart < groupEnd) {
        const rowEnd = isFlat ? Math.min(rowStart + SLICE_ROWS, groupEnd) : groupEnd;
        yield await rowsOf(scan, rowStart, rowEnd);
        rowStart = rowEnd;
      }
    }
  } catch (error) {
    throw damaged('Parquet', error);
  }
}

/** One column at a time: when several fail at once, hyparquet leaves a rejection unhandled. */
async function rowsOf(scan: ParquetScan, rowStart: number, rowEnd: number): Promise<Payload[]> {
  const rows: Payload[] = [];
  for (const { element } of parquetSchema(scan.metadata).children) {
    const cells = await scan.readColumn({ column: element.name, rowStart, rowEnd });
    const isClock = element.logical_type?.type === 'TIMESTAMP' && !element.logical_type.isAdjustedToUTC;
    for (let index = 0; index < cells.length; index++) {
      const cell = asJson(cells[index]);
      rows[index] ??= {};
      // A time with no zone is left for `--timezone`.
      rows[index][element.name] = isClock && typeof cell === 'string' ? cell.replace('Z', '') : cell;
    }
  }
  return rows;
}

function packedBytes({ columns }: RowGroup): number {
  return columns.reduce((sum, column) => sum + Number(column.meta_data?.total_compressed_size ?? 0), 0);
}

/** The value as the JSON readers would have it. */
function asJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array || value === undefined || Number.isNaN(value)) return null;
  if (Array.isArray(value)) return value.map(asJson);
  if (!isPayload(value)) return value;
  for (const key in value) value[key] = asJson(value[key]);
  return value;
}
