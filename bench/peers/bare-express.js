// An Express route that sends the bytes of a file, and does nothing else.
import { readFileSync } from 'node:fs';
import express from 'express';

const body = readFileSync(process.argv[2]);
const server = express()
  .disable('etag')
  .get('/v1/topics/:tag/influencers', (_, response) => response.type('json').send(body))
  .listen(0, '127.0.0.1', () => console.error(`Serving on http://localhost:${server.address().port}`));
