import { Worker, type WorkerOptions } from 'node:worker_threads';
import { packageFile } from './package-files.ts';

/** Starts the built form of a module below `src/`, such as `runtime/lane-worker`. */
export function startWorker(module: string, options: WorkerOptions = {}): Worker {
  // The host's own flags, such as `--input-type`, would stop the worker from loading.
  return new Worker(packageFile(`dist/${module}.js`), { execArgv: [], ...options });
}
