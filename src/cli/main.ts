#!/usr/bin/env node
import { CommanderError } from 'commander';
import { SwaygraphError } from '../model/errors.ts';
import { createProgram } from './program.ts';
import { withStudyFlag } from './study-flag.ts';
import { notice } from './terminal.ts';
import { inFlags } from './wording.ts';

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof SwaygraphError) {
    notice(`error: ${inFlags(error.message)}`);
    return error.kind === 'usage' ? 2 : 1;
  }
  if (error instanceof Error && error.name === 'AbortError') {
    notice('Interrupted.');
    return 130;
  }
  const isFromSystem = error instanceof Error && 'syscall' in error;
  notice(`error: ${isFromSystem ? error.message : error instanceof Error ? error.stack : error}`);
  return 1;
}

try {
  await withStudyFlag(createProgram()).parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
