import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { buffersOf, doJob } from './jobs.ts';

const port = parentPort as MessagePort;

port.postMessage('ready');
for await (const [job] of on(port, 'message')) {
  const read = await doJob(job);
  port.postMessage(read, buffersOf(read));
}
