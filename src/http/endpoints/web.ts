import { z } from 'zod';
import { MAX_UPLOAD_MIB } from '../../model/client-contract.ts';
import type { Service } from '../../service/service.ts';
import { readOptions } from '../../sources/files/options.ts';
import { findBrowser } from '../../store/browser-link.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { HttpProblem } from '../problems.ts';
import { importUpload } from '../upload.ts';
import { importsEndpoints } from './imports.ts';
import { type BrowserReply, browserReply, type ImportReply, importReply } from './web-schemas.ts';

const BYTES = 'application/octet-stream';
const NOT_SAVED = 'This service keeps its data in memory, so the import lasts only until it stops.';

/** One import at a time bounds the disk that uploads take. */
const importing = new WeakSet<Service>();

export const webEndpoints: Endpoint[] = [
  ...importsEndpoints,
  defineEndpoint({
    method: 'post',
    path: '/import',
    summary: `Import the body: one file of up to ${MAX_UPLOAD_MIB} MiB, in any format that the command reads`,
    options: readOptions.extend({
      name: z.string().min(1).max(255).default('upload').describe('What the report calls the file'),
    }),
    rawBody: [BYTES],
    reply: importReply,
    async handle({ service, options: { name, ...options }, request }): Promise<ImportReply> {
      if (request.is(BYTES) === false) throw new HttpProblem(415, `Send the file as ${BYTES}.`);
      if (importing.has(service))
        throw new HttpProblem(503, 'Another import is running. Try again after it.');
      importing.add(service);
      try {
        const report = await importUpload(request, service.dataset, name, options);
        return {
          ...report,
          warnings: [...(report.warnings ?? []), ...(service.dataset.store ? [] : [NOT_SAVED])],
        };
      } finally {
        importing.delete(service);
      }
    },
  }),
  defineEndpoint({
    method: 'get',
    path: '/neo4j-browser',
    summary: 'Give the address of Neo4j Browser on this graph, or say how to get one',
    options: z.strictObject({}),
    reply: browserReply,
    handle: ({ service }): Promise<BrowserReply> => findBrowser(service.dataset.store),
  }),
];
