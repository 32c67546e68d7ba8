// Spreads the chunks of a job over the calling thread and a pool of workers. Results go into shared memory.
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { messageOf, SwaygraphError } from '../model/errors.ts';
import { packageFile } from './package-files.ts';
import { type Assignment, closeQueue, type Outcome, type Prepare } from './team-protocol.ts';
import { startWorker } from './threads.ts';

export const MAX_THREADS = 64;
const YIELD_EVERY_MS = 50;
const IDLE_MS = 10_000;

export interface TeamTask<Input> {
  /** Below `src/`, such as `analyses/reach/count`, or a file URL. It exports `prepare` under that function's name. */
  module: string | URL;
  prepare: Prepare<Input>;
}

export interface TeamOptions {
  chunks: number;
  /** The calling thread included, so 1 starts no worker. */
  threads?: number;
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(done: number): void;
}

interface Job {
  /** Chunks that have ended, well or badly. */
  ended: number;
  failure?: { error: unknown };
  wake?(): void;
}

const pool: Worker[] = [];
const jobs = new Map<number, Job>();
let lastJob = 0;
let idleTimer: NodeJS.Timeout | undefined;

export function defaultThreads(): number {
  return Math.min(availableParallelism(), 16);
}

/**
 * Does each chunk once, on whichever thread is free. `input` is cloned for each worker, so what is large in it or
 * written to must be shared memory. When the promise settles, no thread is at work on the job any more.
 */
export async function runTeam<Input>(
  task: TeamTask<Input>,
  input: Input,
  options: TeamOptions,
): Promise<void> {
  const { chunks, threads = defaultThreads(), signal, onProgress } = options;
  signal?.throwIfAborted();
  const id = ++lastJob;
  const job: Job = { ended: 0 };
  const next = new Int32Array(new SharedArrayBuffer(4));
  jobs.set(id, job);
  try {
    for (let member = 1; member < Math.min(threads, chunks); member++) {
      const assignment: Assignment = { job: id, ...addressOf(task), input, member, chunks, next };
      workerAt(member - 1).postMessage(assignment);
    }
    const doChunk = task.prepare(input, 0);
    let yieldedAt = performance.now();
    while (!job.failure) {
      const chunk = Atomics.add(next, 0, 1);
      if (chunk >= chunks) break;
      job.ended++;
      doChunk(chunk);
      if (performance.now() - yieldedAt < YIELD_EVERY_MS) continue;
      onProgress?.(chunk / chunks);
      await setImmediate();
      signal?.throwIfAborted();
      yieldedAt = performance.now();
    }
  } finally {
    const taken = closeQueue(next, chunks);
    while (job.ended < taken) await new Promise<void>((wake) => Object.assign(job, { wake }));
    jobs.delete(id);
    if (jobs.size === 0) rest();
  }
  if (job.failure) throw job.failure.error;
}

function addressOf<Input>({ module, prepare }: TeamTask<Input>): { module: string; name: string } {
  const url = module instanceof URL ? module : pathToFileURL(packageFile(`dist/${module}.js`));
  return { module: url.href, name: prepare.name };
}

function workerAt(index: number): Worker {
  pool[index] ??= startWorker('runtime/team-worker').on('message', receive).on('error', abandonAll);
  pool[index].ref();
  return pool[index];
}

function receive({ job: id, taken, failure }: Outcome): void {
  const job = jobs.get(id);
  if (!job) return;
  job.ended += taken;
  if (failure) {
    const { error, kind } = failure;
    job.failure ??= { error: kind ? new SwaygraphError(kind, messageOf(error)) : error };
  }
  job.wake?.();
}

/** A worker that dies takes its chunks with it, and nobody knows whose they were. */
async function abandonAll(error: unknown): Promise<void> {
  const running = [...jobs.keys()];
  await stopWorkers();
  for (const job of running) receive({ job, taken: Number.POSITIVE_INFINITY, failure: { error } });
}

/** Idle workers do not hold the process open, and soon give back their memory. */
function rest(): void {
  if (pool.length === 0) return;
  for (const worker of pool) worker.unref();
  idleTimer ??= setTimeout(() => jobs.size === 0 && stopWorkers(), IDLE_MS).unref();
  idleTimer.refresh();
}

function stopWorkers(): Promise<unknown> {
  return Promise.all(pool.splice(0).map((worker) => worker.terminate()));
}
