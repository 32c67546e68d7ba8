import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileWriter, ParquetWriter } from 'hyparquet-writer';
import type { Cell, ColumnType } from './schema.ts';

/** Spark gives each file its own task, or several when it is large. */
const ROWS_PER_FILE = 500_000;
const CELL_BYTES = 16;

const STRING = { type: 'BYTE_ARRAY', converted_type: 'UTF8' } as const;
const SCALARS = {
  STRING,
  BIGINT: { type: 'INT64' },
  DOUBLE: { type: 'DOUBLE' },
  TIMESTAMP: { type: 'INT64', converted_type: 'TIMESTAMP_MILLIS' },
} as const;

type SchemaElement = ParquetWriter['schema'][number];

/** One folder of Parquet files. Rows wait in memory until `flush`, which writes them as one row group. */
export class PartFiles {
  private readonly folder: string;
  private readonly columns: { name: string; type: ColumnType; data: unknown[] }[];
  private file?: ParquetWriter;
  private files = 0;

  constructor(folder: string, columns: Record<string, ColumnType>) {
    this.folder = folder;
    this.columns = Object.entries(columns).map(([name, type]) => ({ name, type, data: [] }));
  }

  /** Returns about how many bytes the row holds. */
  add(row: Record<string, Cell>): number {
    let bytes = 0;
    for (const { name, type, data } of this.columns) {
      const cell = row[name];
      data.push(typeof cell === 'number' && type !== 'DOUBLE' ? BigInt(Math.round(cell)) : (cell ?? null));
      bytes += sizeOf(cell);
    }
    return bytes;
  }

  async flush(): Promise<void> {
    const rows = this.columns[0].data.length;
    if (rows === 0) return;
    this.file ??= this.open();
    const columnData = this.columns.map(({ name, data }) => ({ name, data: data.splice(0) }));
    await this.file.write({ columnData, rowGroupSize: rows });
    if (this.file.num_rows >= ROWS_PER_FILE) await this.finishFile();
  }

  /** A folder without rows gets one empty file, from which other tools can read the schema. */
  async close(): Promise<void> {
    await this.flush();
    if (this.files === 0) this.file = this.open();
    await this.finishFile();
  }

  private open(): ParquetWriter {
    mkdirSync(this.folder, { recursive: true });
    const path = join(this.folder, `part-${String(this.files++).padStart(5, '0')}.parquet`);
    const root = { name: 'root', num_children: this.columns.length };
    return new ParquetWriter({
      writer: fileWriter(path),
      schema: [root, ...this.columns.flatMap(elementsOf)],
    });
  }

  private async finishFile(): Promise<void> {
    await this.file?.finish();
    this.file = undefined;
  }
}

function elementsOf({ name, type }: { name: string; type: ColumnType }): SchemaElement[] {
  if (type !== 'ARRAY<STRING>') return [{ name, repetition_type: 'OPTIONAL', ...SCALARS[type] }];
  return [
    { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', repetition_type: 'OPTIONAL', ...STRING },
  ];
}

function sizeOf(cell: Cell): number {
  if (Array.isArray(cell)) return cell.reduce((sum, text) => sum + sizeOf(text), CELL_BYTES);
  return CELL_BYTES + (typeof cell === 'string' ? cell.length : 0);
}
