import { on } from 'node:events';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { readPiece } from './read-piece.ts';

const port = parentPort as MessagePort;

port.postMessage('ready');
for await (const [job] of on(port, 'message')) {
  const read = await readPiece(job);
  const arrays = [read.rows.bytes, ...Object.values(read.others ?? {})];
  port.postMessage(
    read,
    arrays.map(({ buffer }) => buffer),
  );
}
