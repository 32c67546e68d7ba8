import { type MessagePort, parentPort } from 'node:worker_threads';
import { type LinesJob, readLines } from './read-lines.ts';

const port = parentPort as MessagePort;

port.on('message', (job: LinesJob) => {
  const read = readLines(job);
  port.postMessage(read, [read.packed.cells.buffer, read.packed.rest.buffer]);
});
port.postMessage('ready');
