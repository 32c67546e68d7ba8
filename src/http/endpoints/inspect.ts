import { z } from 'zod';
import { MAX_UPLOAD_MIB } from '../../model/client-contract.ts';
import { SwaygraphError } from '../../model/errors.ts';
import type { Service } from '../../service/service.ts';
import { MAPPABLE_FIELDS } from '../../sources/files/columns/column-map.ts';
import { readOptions } from '../../sources/files/options.ts';
import type { FileReport } from '../../sources/files/report.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { HttpProblem } from '../problems.ts';
import { importUpload } from '../upload.ts';
import { type InspectReply, inspectReply } from './data-schemas.ts';

const BYTES = 'application/octet-stream';

/** One at a time bounds the disk that uploads take. */
const inspecting = new WeakSet<Service>();

export const inspectEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'post',
    path: '/inspect',
    summary: `Say how the body, one file of up to ${MAX_UPLOAD_MIB} MiB, would be imported, and store nothing`,
    options: readOptions.extend({
      name: z.string().min(1).max(255).default('upload').describe('What the report calls the file'),
    }),
    rawBody: [BYTES],
    reply: inspectReply,
    changesNothing: true,
    async handle({ service, options: { name, ...options }, request }): Promise<InspectReply> {
      if (request.is(BYTES) === false) throw new HttpProblem(415, `Send the file as ${BYTES}.`);
      if (inspecting.has(service))
        throw new HttpProblem(503, 'Another file is being inspected. Try again after it.');
      inspecting.add(service);
      const files: FileReport[] = [];
      try {
        const report = await importUpload(request, undefined, name, {
          ...options,
          onFile: (file) => files.push(file),
        });
        return { ...report, fields: MAPPABLE_FIELDS, error: null };
      } catch (error) {
        if (!(error instanceof SwaygraphError) || error.kind !== 'input') throw error;
        // The columns of a table that was not understood are what its owner needs in order to map them.
        return { files, fields: MAPPABLE_FIELDS, error: error.message };
      } finally {
        inspecting.delete(service);
      }
    },
  }),
];
