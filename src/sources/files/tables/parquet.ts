import { asyncBufferFromFile, type FileMetaData, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { isPayload } from '../../networks/payload.ts';
import { checkExpansion, damaged } from '../bytes/decompress.ts';
import { FileError } from '../errors.ts';
import { valueReader } from '../json/formats.ts';
import { inMebibytes, MAX_BLOCK_BYTES } from '../limits.ts';
import type { Reading } from '../reading.ts';

/** Rows turned into objects at a time, and rows between pauses. */
const SLICE_ROWS = 100_000;
const PAUSE_ROWS = 1000;

export async function* readParquet(path: string, reading: Reading): AsyncGenerator<void> {
  const read = valueReader(reading, 'Parquet');
  let line = 0;
  for await (const { rows, zoneless } of slicesOf(path)) {
    for (const row of rows) {
      for (const name of zoneless) row[name] = row[name]?.toJSON?.()?.slice(0, -1) ?? row[name];
      read(asJson(row), ++line);
      if (line % PAUSE_ROWS === 0) yield;
    }
  }
}

async function* slicesOf(path: string) {
  try {
    const file = await asyncBufferFromFile(path);
    const metadata = await parquetMetadataAsync(file);
    const zoneless = zonelessColumns(metadata);
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      checkExpansion(Number(group.total_byte_size), file.byteLength);
      if (group.total_byte_size > MAX_BLOCK_BYTES) {
        throw new FileError(
          `a row group is larger than ${inMebibytes(MAX_BLOCK_BYTES)}: write the file with a smaller row_group_size`,
        );
      }
      for (const groupEnd = rowStart + Number(group.num_rows); rowStart < groupEnd; ) {
        const rowEnd = Math.min(rowStart + SLICE_ROWS, groupEnd);
        yield { rows: await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd }), zoneless };
        rowStart = rowEnd;
      }
    }
  } catch (error) {
    throw damaged('Parquet', error);
  }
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
