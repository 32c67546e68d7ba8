import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { quote, SwaygraphError } from '../../../model/errors.ts';
import { startWorker } from '../../../runtime/threads.ts';
import type { Job, PieceRead } from './jobs.ts';

const THREADS_VARIABLE = 'SWAYGRAPH_READ_THREADS';
/** The main thread takes in what the helpers read, and cannot keep up with more of them. */
const MAX_THREADS = 4;
/** Less text is read before a helper has started. */
const START_BYTES = 2 ** 21;
/** Enough that a helper does not run dry while the main thread is busy. */
const JOBS_PER_HELPER = 6;

interface Helper {
  worker: Worker;
  isReady: boolean;
  /** For each of its jobs, in order. */
  waiting: ((read?: PieceRead) => void)[];
}

function defaultThreads(): number {
  const given = process.env[THREADS_VARIABLE];
  if (!given) return availableParallelism();
  if (/^[1-9]\d*$/.test(given)) return Number(given);
  throw new SwaygraphError('usage', `${THREADS_VARIABLE} must be a whole number from 1, not ${quote(given)}`);
}

/** The threads that read pieces beside the main one. They start once there is enough to read. */
export class Helpers {
  private readonly count: number;
  private helpers: Helper[] = [];
  private bytes = 0;

  constructor(threads = defaultThreads()) {
    this.count = Math.min(threads, MAX_THREADS) - 1;
  }

  /** How many jobs they take at once. */
  get capacity(): number {
    return this.helpers.filter(({ isReady }) => isReady).length * JOBS_PER_HELPER;
  }

  /** Settles when each is ready or has failed. */
  async start(): Promise<void> {
    this.helpers = Array.from({ length: this.count }, startHelper);
    const started = ({ worker }: Helper) =>
      new Promise((settle) => worker.once('message', settle).once('exit', settle));
    await Promise.all(this.helpers.map(started));
  }

  /** Undefined, now or later, when the job is left to the caller. */
  offer(job: Job): Promise<PieceRead | undefined> | undefined {
    this.bytes += job.bytes.length;
    if (this.helpers.length === 0 && this.bytes >= START_BYTES) void this.start();
    const [helper] = this.helpers
      .filter(({ isReady, waiting }) => isReady && waiting.length < JOBS_PER_HELPER)
      .sort((a, b) => a.waiting.length - b.waiting.length);
    if (!helper) return undefined;
    helper.worker.ref();
    helper.worker.postMessage(job);
    return new Promise((resolve) => helper.waiting.push(resolve));
  }

  close(): void {
    for (const { worker } of this.helpers) void worker.terminate();
  }
}

function startHelper(): Helper {
  const worker = startWorker('sources/files/threads/worker');
  const helper: Helper = { worker, isReady: false, waiting: [] };
  worker.on('message', (read: PieceRead | 'ready') => {
    if (read === 'ready') helper.isReady = true;
    else helper.waiting.shift()?.(read);
    if (helper.waiting.length === 0) worker.unref();
  });
  // The main thread reads what a helper could not, and so meets any fault of the input itself.
  worker.on('error', () => {});
  worker.on('exit', () => {
    helper.isReady = false;
    for (const resolve of helper.waiting.splice(0)) resolve();
  });
  return helper;
}
