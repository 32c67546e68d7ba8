import { type MessagePort, parentPort } from 'node:worker_threads';
import type { RunContext } from '../analyses/report.ts';
import type { Corpus } from '../corpus/corpus.ts';
import { SwaygraphError } from '../model/errors.ts';
import type { JobMessage, Reply } from './lane.ts';

const port = parentPort as MessagePort;
const reply = (message: Reply) => port.postMessage(message);
const context: RunContext = { onProgress: (task, done) => reply({ task, done }) };

let corpus: Corpus | undefined;

port.on('message', async (job: JobMessage) => {
  corpus = job.corpus ?? corpus;
  try {
    const { [job.name]: run } = await import(`../${job.module}.js`);
    reply({ value: await (job.usesCorpus ? run(corpus, ...job.args, context) : run(...job.args)) });
  } catch (error) {
    reply({ error: error as Error, kind: error instanceof SwaygraphError ? error.kind : undefined });
  }
});
