import { parentPort } from 'node:worker_threads';
import { SwaygraphError } from '../model/errors.ts';
import type { Assignment, Outcome, Prepare } from './team-protocol.ts';

const modules = new Map<string, Record<string, Prepare<unknown>>>();

async function work({ job, module, name, input, member, chunks, next }: Assignment): Promise<void> {
  const exported = modules.get(module) ?? (await import(module));
  modules.set(module, exported);
  const outcome: Outcome = { job, taken: 0 };
  try {
    let doChunk: ((chunk: number) => void) | undefined;
    for (let chunk = Atomics.add(next, 0, 1); chunk < chunks; chunk = Atomics.add(next, 0, 1)) {
      outcome.taken++;
      doChunk ??= exported[name](input, member);
      doChunk?.(chunk);
    }
  } catch (error) {
    outcome.failure = { error, kind: error instanceof SwaygraphError ? error.kind : undefined };
  }
  if (outcome.taken > 0) parentPort?.postMessage(outcome);
}

parentPort?.on('message', work);
