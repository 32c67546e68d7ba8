import { type MessagePort, parentPort } from 'node:worker_threads';
import { SwaygraphError } from '../model/errors.ts';
import type { JobMessage, Reply } from './lane.ts';
import { countSharedMemory } from './shared-memory.ts';

const port = parentPort as MessagePort;
const reply = (message: Reply) => port.postMessage(message);
const context = { onProgress: (task: string, done?: number) => reply({ task, done }) };

let corpus: object | undefined;

port.on('message', async (job: JobMessage) => {
  if (job.corpus) corpus = countSharedMemory(job.corpus);
  try {
    const { [job.name]: run } = await import(`../${job.module}.js`);
    reply({ value: await (job.usesCorpus ? run(corpus, ...job.args, context) : run(...job.args)) });
  } catch (error) {
    reply({ error: error as Error, kind: error instanceof SwaygraphError ? error.kind : undefined });
  }
});
