// What `team.ts` and its worker threads agree on.
import type { ErrorKind } from '../model/errors.ts';

/**
 * Runs once on each thread that takes part in a job, and returns the function that does one chunk.
 * `member` is below the job's `threads` and differs between threads, so it can index scratch memory.
 */
export type Prepare<Input> = (input: Input, member: number) => (chunk: number) => void;

export interface Assignment {
  job: number;
  module: string;
  name: string;
  input: unknown;
  member: number;
  chunks: number;
  /** One shared cell: the next chunk that nobody has taken. */
  next: Int32Array;
}

/** Sent only by a thread that took a chunk, so a job never waits for one that is still starting. */
export interface Outcome {
  job: number;
  taken: number;
  failure?: { error: unknown; kind?: ErrorKind };
}

/** Stops further chunks from being taken, and tells how many were. */
export function closeQueue(next: Int32Array, chunks: number): number {
  return Math.min(chunks, Atomics.exchange(next, 0, chunks));
}
