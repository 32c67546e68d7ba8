import { z } from 'zod';
import { answerRow } from '../../analyses/discussions/schemas.ts';
import { idOf, platformOf } from '../../model/keys.ts';
import { postOption } from '../../model/options.ts';
import { jobsIn } from '../../runtime/jobs.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';

const jobs = jobsIn<typeof import('../../analyses/discussions/correction.ts')>(
  'analyses/discussions/correction',
);

export const discussionsEndpoints: Endpoint[] = [
  defineEndpoint({
    method: 'put',
    path: '/posts/{post}/stances/{target}',
    summary: 'Correct the stance of a post towards one that it answers',
    options: z.strictObject({ post: postOption, target: postOption.describe('The post that it answers') }),
    body: z.strictObject({ stance: answerRow.shape.stance }),
    reply: answerRow.pick({ from: true, to: true, stance: true }).extend({ platform: z.string() }),
    async handle({ service, options: { post, target }, body: { stance }, caller }) {
      const { corpus } = await service.dataset.current();
      const job = jobs.callWithCorpus('checkCorrection', corpus, { post, target, stance });
      const answer = await service.offload('discussions', job, caller.signal);
      await service.dataset.correct(answer);
      return { from: idOf(answer.from), to: idOf(answer.to), stance, platform: platformOf(answer.from) };
    },
  }),
];
