import { z } from 'zod';
import { reportSchema } from '../../analyses/report.ts';
import { annotateOptions, annotationRow, languageOption } from '../../analyses/text/schemas.ts';
import { MAX_TEXT_LENGTH } from '../../model/labels.ts';
import { jobsIn } from '../../runtime/jobs.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';

const jobs = jobsIn<typeof import('../../analyses/text/annotate.ts')>('analyses/text/annotate');

const MAX_TEXTS = 1000;

const text = z.string().max(MAX_TEXT_LENGTH);

export const textEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'post',
    path: '/annotate',
    summary: 'Find the sentiment and the named entities of texts',
    changesNothing: true,
    options: annotateOptions,
    body: z
      .strictObject({
        text: text.optional(),
        texts: z.array(text).max(MAX_TEXTS).optional(),
        lang: languageOption,
      })
      .refine(
        (body) => (body.text === undefined) !== (body.texts === undefined),
        'give either text or texts',
      ),
    reply: reportSchema(annotationRow),
    async handle({ service, options, body, caller }) {
      const texts = body.texts ?? [body.text as string];
      const job = jobs.call('annotateAll', texts, { lang: body.lang ?? options.lang });
      return service.offload('text', job, caller.signal);
    },
  }),
];
