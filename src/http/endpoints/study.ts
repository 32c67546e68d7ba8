import { z } from 'zod';
import { mayWrite } from '../access.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';
import { type StudyReply, studyReply } from './data-schemas.ts';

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
