import { SwaygraphError } from '../../model/errors.ts';
import { decode } from './bytes/decode.ts';
import { decompress } from './bytes/decompress.ts';
import { onDisk } from './bytes/on-disk.ts';
import { peek } from './bytes/peek.ts';
import { kindOf } from './bytes/signatures.ts';
import { CutShort, FileError } from './errors.ts';
import type { Bytes, Input } from './inputs.ts';
import { MAX_WRAPPERS } from './limits.ts';
import { wantedMembers } from './members.ts';
import { readText } from './read-text.ts';
import { Reading } from './reading.ts';
import type { FileReport } from './report.ts';
import type { Run } from './run.ts';

const CHUNKS_REMEMBERED = 16;

export interface Failure {
  report: FileReport;
  cause: string;
  /** Nothing shows that the file was meant to be read: it has no known format, or no rows. */
  mayBeStray: boolean;
}

/** Adds an input's facts and report to the run, pausing whenever the facts may be handed on. */
export async function* readInput(input: Input, run: Run, failures: Failure[]): AsyncGenerator<void> {
  const reading = new Reading(input.name, run);
  const { report } = reading;
  let fault: Error | undefined;
  run.files.push(report);
  try {
    let pauses = 0;
    for await (const _ of readBytes(input, input.open(), reading, failures)) {
      if (++pauses % CHUNKS_REMEMBERED === 0) reading.release();
      yield;
    }
    reading.settle();
  } catch (error) {
    if (!isInputFault(error)) throw error;
    fault = error;
    keepHeldRows(reading);
  }
  reading.close();
  if (!fault && (report.records > 0 || (reading.mayBeEmpty && report.skipped === 0))) return;
  const cause = fault?.message ?? emptinessOf(reading);
  if (report.records > 0 && fault instanceof CutShort) return reading.stop(cause);
  // The one cause says it all.
  if (report.format === 'unknown') Object.assign(report, { skipped: 0, problems: [] });
  failures.push({ report, cause, mayBeStray: report.format === 'unknown' || !fault });
}

/** The break is the fault to report, whatever else is wrong with the rows before it. */
function keepHeldRows(reading: Reading): void {
  try {
    reading.release();
  } catch (error) {
    if (!isInputFault(error)) throw error;
  }
}

async function* readBytes(
  input: Input,
  source: Bytes,
  reading: Reading,
  failures: Failure[],
): AsyncGenerator<void> {
  const { head, bytes, close } = await peek(source);
  try {
    const kind = kindOf(head);
    if (kind === 'text') return yield* readText(decode(head, bytes, reading.run.options.encoding), reading);
    if (input.wrappers === MAX_WRAPPERS)
      throw new FileError(`it is packed more than ${MAX_WRAPPERS} levels deep`);
    if (kind === 'car') return yield* (await import('./archives/car.ts')).readCar(bytes, reading);
    if (kind === 'zip' || kind === 'tar' || kind === 'parquet')
      return yield* readSeekable(kind, input, bytes, reading, failures);
    const inner = { ...input, path: undefined, wrappers: input.wrappers + 1 };
    yield* readBytes(inner, decompress(kind, bytes, input.stored), reading, failures);
  } finally {
    await close();
  }
}

/** These formats must be seen whole before their parts can be read. */
async function* readSeekable(
  kind: 'zip' | 'tar' | 'parquet',
  input: Input,
  bytes: Bytes,
  reading: Reading,
  failures: Failure[],
): AsyncGenerator<void> {
  // Its parts are read in any order, so the bytes so far tell nothing of what is left.
  input.stored.total = undefined;
  const { path, remove } = await onDisk(input, bytes);
  try {
    if (kind === 'parquet') return yield* (await import('./tables/parquet.ts')).readParquet(path, reading);
    const open =
      kind === 'zip' ? (await import('./bytes/zip.ts')).openZip : (await import('./bytes/tar.ts')).openTar;
    const archive = await open(path, input);
    try {
      if (archive.members.has('xl/workbook.xml'))
        return yield* (await import('./tables/xlsx.ts')).readWorkbook(archive.members, reading);
      for (const name of wantedMembers([...archive.members.keys()])) {
        yield* readInput(archive.members.get(name) as Input, reading.run, failures);
      }
      reading.withdraw();
    } finally {
      archive.close();
    }
  } finally {
    await remove();
  }
}

/** Anything but bad input or a refusal by the system is a bug, and is thrown on. */
function isInputFault(error: unknown): error is Error {
  return error instanceof SwaygraphError
    ? error.kind === 'input'
    : error instanceof Error && 'syscall' in error;
}

function emptinessOf({ report: { problems, notes } }: Reading): string {
  if (problems.length > 0) return `no row could be read; line ${problems[0].line}: ${problems[0].cause}`;
  return notes.length > 0 ? `it holds no posts, only ${notes.join('; ')}` : 'it has no rows';
}
