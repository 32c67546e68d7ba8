import { z } from 'zod';
import {
  type HashtagsReport,
  type InfluencersReport,
  type SimilarHashtagsReport,
  similarityShape,
} from '../../analyses/topics/schemas.ts';
import type { Parameters } from '../../store/values.ts';
import { definePart, type PublishPart } from './part.ts';

const shared = {
  preset: similarityShape.preset,
  top: z.int().min(1).max(100).default(10).describe('How many neighbours and influencers each hashtag gets'),
};

export const topicsParts: PublishPart[] = [
  definePart({
    name: 'similar-hashtags',
    byDefault: true,
    options: z.object(shared),
    clear: 'publish/clear-similar-hashtags',
    write: 'publish/write-similar-hashtags',
    async rows({ engine, options: { preset, top }, context }) {
      const { results } = await engine.ask<SimilarHashtagsReport>(
        'similar-hashtags',
        { preset, limit: top },
        context,
      );
      return results.map(({ forHashtag, hashtag, score }) => ({ from: forHashtag, to: hashtag, score }));
    },
  }),
  definePart({
    name: 'influence',
    byDefault: true,
    options: z.object({
      ...shared,
      topics: z
        .int()
        .min(1)
        .max(1_000_000)
        .default(1000)
        .describe('How many of the most used hashtags get influencers'),
    }),
    clear: 'publish/clear-influence',
    write: 'publish/write-influence',
    async rows({ engine, options: { preset, top, topics }, context }) {
      const { results: hashtags } = await engine.ask<HashtagsReport>('hashtags', { limit: topics }, context);
      const rows: Parameters[] = [];
      for (const [done, { hashtag }] of hashtags.entries()) {
        context.onProgress?.('Computing influence', done / hashtags.length);
        const options = { tag: hashtag, preset, limit: top, evidence: 0 };
        const { results } = await engine.ask<InfluencersReport>('influencers', options, context);
        for (const [place, { platform, id, score }] of results.entries()) {
          rows.push({ user: `${platform}:${id}`, hashtag, score, rank: place + 1 });
        }
      }
      return rows;
    },
  }),
];
