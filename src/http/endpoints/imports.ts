import { z } from 'zod';
import { listImports } from '../../dataset/imports.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { importsReply, undoReply } from './web-schemas.ts';

export const importsEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'get',
    path: '/imports',
    summary: 'List what came in, when and from where',
    options: z.strictObject({}),
    reply: importsReply,
    handle: ({ service }) => listImports(service.dataset),
  }),
  defineEndpoint({
    method: 'delete',
    path: '/imports/{id}',
    summary: 'Undo an import: remove what only it brought',
    options: z.strictObject({ id: z.int().min(1).describe('As /imports lists it') }),
    reply: undoReply,
    handle: ({ service, options }) => service.dataset.undo(options.id),
  }),
];
