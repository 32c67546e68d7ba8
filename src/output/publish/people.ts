import { z } from 'zod';
import { definePart, type PublishPart } from './part.ts';

export const peopleParts: PublishPart[] = [
  definePart({
    name: 'similar-users',
    // Several relationships for each user would outweigh every other part.
    byDefault: false,
    options: z.object({
      similarUsers: z.int().min(1).max(100).default(5).describe('How many similar users each user gets'),
    }),
    outputs: { pairs: { type: 'SIMILAR_TO', from: 'User', to: 'User', floats: ['score'] } },
    async rows({ dataset, options }) {
      const { similarPairs } = await import('../../analyses/people/similar-users.ts');
      return { pairs: similarPairs((await dataset.current()).corpus, options.similarUsers) };
    },
  }),
];
