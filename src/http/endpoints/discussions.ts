import { z } from 'zod';
import { answerRow } from '../../analyses/discussions/schemas.ts';
import type { AnswerFact } from '../../model/facts.ts';
import { idOf, platformOf } from '../../model/keys.ts';
import { postOption } from '../../model/options.ts';
import { defineEndpoint, type Endpoint } from '../endpoint.ts';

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
      const job = { module: 'analyses/discussions/correction', name: 'checkCorrection', corpus };
      const args = [post, target, stance];
      const answer = await service.offload<AnswerFact>('discussions', { ...job, args }, caller.signal);
      await service.dataset.correct(answer);
      return { from: idOf(answer.from), to: idOf(answer.to), stance, platform: platformOf(answer.from) };
    },
  }),
];
