import { z } from 'zod';
import type { RunContext } from '../../analyses/report.ts';
import { type InfluencersReport, similarityShape } from '../../analyses/topics/schemas.ts';
import type { Engine } from '../../engines/engine.ts';
import { definePart, type PublishPart } from './part.ts';

const TOPICS_AT_ONCE = 10_000;

const shared = {
  preset: similarityShape.preset,
  top: z.int().min(1).max(100).default(10).describe('How many neighbours and influencers each hashtag gets'),
};

export const topicsParts: PublishPart[] = [
  definePart({
    name: 'similar-hashtags',
    byDefault: true,
    options: z.object(shared),
    outputs: { pairs: { type: 'SIMILAR_TO', from: 'Hashtag', to: 'Hashtag', floats: ['score'] } },
    async rows({ engine, options: { preset, top }, context }) {
      const { results } = await engine.ask('similar-hashtags', { preset, limit: top }, context);
      return {
        pairs: results.map(({ forHashtag, hashtag, score }) => ({ from: forHashtag, to: hashtag, score })),
      };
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
    outputs: { leaders: { type: 'INFLUENCES', from: 'User', to: 'Hashtag', floats: ['score'] } },
    async rows({ engine, options: { preset, top, topics }, context }) {
      const { results: hashtags } = await engine.ask('hashtags', { limit: topics }, context);
      const tags = hashtags.map(({ hashtag }) => hashtag);
      const rankings = await influencersOfEach(engine, tags, { preset, limit: top, evidence: 0 }, context);
      const leaders = tags.flatMap((tag, row) =>
        rankings[row].map(({ platform, id, score }, place) => ({
          from: `${platform}:${id}`,
          to: tag,
          score,
          rank: place + 1,
        })),
      );
      return { leaders };
    },
  }),
];

async function influencersOfEach(engine: Engine, tags: string[], options: object, context: RunContext) {
  const rankings: InfluencersReport['results'][] = [];
  while (rankings.length < tags.length) {
    const done = rankings.length;
    context.onProgress?.('Computing influence', done / tags.length);
    const many = await engine.influencersOfEach?.(tags.slice(done, done + TOPICS_AT_ONCE), options, context);
    rankings.push(
      ...(many ?? [(await engine.ask('influencers', { ...options, tag: tags[done] }, context)).results]),
    );
  }
  return rankings;
}
