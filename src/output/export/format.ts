import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { z } from 'zod';
import type { RunContext } from '../../analyses/report.ts';
import type { Dataset } from '../../dataset/dataset.ts';
import { messageOf, SwaygraphError } from '../../model/errors.ts';

export interface ExportInput<Options> {
  dataset: Dataset;
  options: Options;
  /** A path, or `-` for standard output. */
  output: string;
  context: RunContext;
}

/** One value of `export --format`. Its module is loaded by every command, so `write` imports what is heavy. */
export interface ExportFormat<Options extends z.ZodObject = z.ZodObject> {
  name: string;
  /** They become flags of `export`. A flag of another format is refused. */
  options: Options;
  /** Of several formats with one name, the one whose `subject` option is given is used. */
  subject?: string;
  /** Returns warnings. */
  write(input: ExportInput<z.output<Options>>): Promise<string[]>;
}

export function defineFormat<Options extends z.ZodObject>(format: ExportFormat<Options>): ExportFormat {
  return format as unknown as ExportFormat;
}

/** A file appears whole or not at all, gzipped when its name ends in `.gz`. */
export async function writeText(
  output: string,
  chunks: AsyncIterable<string> | Iterable<string>,
): Promise<void> {
  if (output === '-') return pipeline(chunks, process.stdout, { end: false });
  // A device or a pipe is written to, not replaced.
  const isSpecial = (await stat(output).catch(() => undefined))?.isFile() === false;
  const partial = isSpecial ? output : `${output}.${process.pid}.partial`;
  try {
    const file = createWriteStream(partial);
    await (output.endsWith('.gz') ? pipeline(chunks, createGzip(), file) : pipeline(chunks, file));
    if (!isSpecial) await rename(partial, output);
  } catch (error) {
    if (!isSpecial) await rm(partial, { force: true }).catch(() => {});
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new SwaygraphError('input', `Cannot write ${output}: ${messageOf(error).split(',')[0]}`);
  }
}
