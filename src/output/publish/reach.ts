import { z } from 'zod';
import { reachOptions } from '../../analyses/reach/schemas.ts';
import { MAX_LIMIT } from '../../model/options.ts';
import { definePart, type PublishPart } from './part.ts';

export const reachParts: PublishPart[] = [
  definePart({
    name: 'reach',
    byDefault: true,
    options: z.object({ hops: reachOptions.shape.hops, over: reachOptions.shape.over }),
    outputs: { users: { on: 'User', properties: ['reach'] } },
    async rows({ engine, options: { hops, over }, context }) {
      const { results } = await engine.ask('reach', { hops, over, limit: MAX_LIMIT }, context);
      return { users: results.map(({ platform, id, reach }) => ({ key: `${platform}:${id}`, reach })) };
    },
  }),
];
