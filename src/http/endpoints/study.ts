import { z } from 'zod';
import { mayWrite } from '../access.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';

export const studyReply = z.object({
  name: z.string().nullable().describe('Null when the service reads files into memory'),
  readOnly: z.boolean().describe('Whether this caller is refused every route that writes'),
});
export type StudyReply = z.output<typeof studyReply>;

export const studyEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'get',
    path: '/study',
    summary: 'Name the study that is served, and say whether the caller may change it',
    options: z.strictObject({}),
    reply: studyReply,
    handle: async ({ service, response }): Promise<StudyReply> => ({
      name: service.dataset.store?.study.name ?? null,
      readOnly: !mayWrite(response),
    }),
  }),
];
