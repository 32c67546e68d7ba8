import { z } from 'zod';
import { accountsParts } from './accounts.ts';
import { discussionsParts } from './discussions.ts';
import type { PublishPart } from './part.ts';
import { peopleParts } from './people.ts';
import { reachParts } from './reach.ts';
import { topicsParts } from './topics.ts';

export const PARTS: PublishPart[] = [
  ...topicsParts,
  ...reachParts,
  ...discussionsParts,
  ...peopleParts,
  ...accountsParts,
];

export const publishOptions = z.strictObject({
  parts: z
    .array(z.enum(PARTS.map(({ name }) => name)))
    .default(PARTS.filter(({ byDefault }) => byDefault).map(({ name }) => name))
    .describe('What to publish'),
  ...(Object.assign({}, ...PARTS.map(({ options }) => options.shape)) as object),
});
