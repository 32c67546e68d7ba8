import {
  asyncBufferFromFile,
  cachedAsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  type RowGroup,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { isPayload } from '../../networks/payload.ts';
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
  for await (const { rows, zoneless } of slicesOf(path)) {
    for (const row of rows) {
      for (const name of zoneless) row[name] = row[name]?.toJSON?.()?.slice(0, -1) ?? row[name];
      read(asJson(row), ++line);
      if (line % ROWS_BETWEEN_PAUSES === 0) yield;
    }
  }
}

async function* slicesOf(path: string) {
  try {
    const stored = await asyncBufferFromFile(path);
    const metadata = await parquetMetadataAsync(stored);
    const zoneless = zonelessColumns(metadata);
    // hyparquet can pass over the pages before a slice only in columns that hold no lists or objects.
    const isFlat = metadata.schema.slice(1).every(({ num_children }) => !num_children);
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      checkExpansion(Number(group.total_byte_size), stored.byteLength);
      if ((isFlat ? packedBytes(group) : group.total_byte_size) > MAX_BLOCK_BYTES)
        throw new FileError(TOO_LARGE);
      const file = cachedAsyncBuffer(stored, { minSize: 0 });
      for (const groupEnd = rowStart + Number(group.num_rows); rowStart < groupEnd; ) {
        const rowEnd = isFlat ? Math.min(rowStart + SLICE_ROWS, groupEnd) : groupEnd;
        yield { rows: await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd }), zoneless };
        rowStart = rowEnd;
      }
    }
  } catch (error) {
    throw damaged('Parquet', error);
  }
}

function packedBytes({ columns }: RowGroup): number {
  return columns.reduce((sum, column) => sum + Number(column.meta_data?.total_compressed_size ?? 0), 0);
}

/** Columns of clock readings, to which `--timezone` applies. */
function zonelessColumns({ schema }: FileMetaData): string[] {
  return schema.flatMap(({ name, logical_type: type }) =>
    type?.type === 'TIMESTAMP' && !type.isAdjustedToUTC ? name : [],
  );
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
