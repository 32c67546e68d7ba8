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
    clear: 'publish/clear-similar-users',
    write: 'publish/write-similar-users',
    async rows({ dataset, options }) {
      const { similarPairs } = await import('../../analyses/people/similar-users.ts');
      return similarPairs((await dataset.current()).corpus, options.similarUsers);
    },
  }),
];
