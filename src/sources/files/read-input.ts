import { SwaygraphError } from '../../model/errors.ts';
import { decode } from './bytes/decode.ts';
import { decompress } from './bytes/decompress.ts';
import { peek } from './bytes/peek.ts';
import { kindOf } from './bytes/signatures.ts';
import type { Bytes, Input } from './inputs.ts';
import { MAX_WRAPPERS } from './limits.ts';
import { readText } from './read-text.ts';
import { FileError, Reading, type Run } from './reading.ts';

/**
 * Adds an input's facts and report to the run, pausing whenever the facts may be handed on.
 * If it gives nothing, the cause goes to `failures`.
 */
export async function* readInput(input: Input, run: Run, failures: string[]): AsyncGenerator<void> {
  const reading = new Reading(input.name, run);
  const { report } = reading;
  let cause: string | undefined;
  run.files.push(report);
  try {
    yield* readBytes(input, input.open(), reading);
    reading.settle();
  } catch (error) {
    cause = causeOf(error);
  }
  reading.close();
  if (report.records > 0 || (reading.mayBeEmpty && !cause && report.skipped === 0)) {
    if (cause) reading.stop(cause);
    return;
  }
  cause ??= emptinessOf(reading);
  report.warnings.push(`not read: ${cause}`);
  failures.push(`${input.name}: ${cause}`);
}

async function* readBytes(input: Input, source: Bytes, reading: Reading): AsyncGenerator<void> {
  const { head, bytes, close } = await peek(source);
  try {
    const kind = kindOf(head);
    if (kind === 'text') return yield* readText(decode(head, bytes, reading), reading);
    if (input.wrappers === MAX_WRAPPERS)
      throw new FileError(`it is packed more than ${MAX_WRAPPERS} levels deep`);
    const inner = { ...input, path: undefined, wrappers: input.wrappers + 1 };
    yield* readBytes(inner, decompress(kind, bytes, input.stored), reading);
  } finally {
    await close();
  }
}

/** Anything but bad input or a refusal by the system is a bug, and is thrown on. */
function causeOf(error: unknown): string {
  if (error instanceof SwaygraphError && error.kind === 'input') return error.message;
  if (error instanceof Error && 'syscall' in error) return error.message;
  throw error;
}

function emptinessOf({ report: { problems, notes } }: Reading): string {
  if (problems.length > 0) return `no row could be read; line ${problems[0].line}: ${problems[0].cause}`;
  return notes.length > 0 ? `it holds no posts, only ${notes.join('; ')}` : 'it has no rows';
}
