import { type DiscussionDetails, discussionsOptions } from '../../analyses/discussions/schemas.ts';
import { MAX_LIMIT } from '../../model/options.ts';
import { definePart, type PublishPart } from './part.ts';

export const discussionsParts: PublishPart[] = [
  definePart({
    name: 'discussions',
    byDefault: true,
    options: discussionsOptions.pick({ rule: true, support: true, model: true }),
    outputs: {
      verdicts: { on: 'Tweet', properties: ['weight', 'accepted'] },
      attacks: { type: 'ATTACKS', from: 'Tweet', to: 'Tweet', floats: ['confidence'] },
      supports: { type: 'SUPPORTS', from: 'Tweet', to: 'Tweet', floats: ['confidence'] },
    },
    async rows({ engine, options: { rule, support, model }, context, warnings }) {
      const options = { rule, support, model, details: true, limit: MAX_LIMIT };
      const report = await engine.ask('discussions', options, context);
      warnings.push(...report.warnings);
      return rowsOf(report.details ?? { verdicts: [], answers: [] });
    },
  }),
];

function rowsOf({ verdicts, answers }: Pick<DiscussionDetails, 'verdicts' | 'answers'>) {
  const withStance = (wanted: string) =>
    answers
      .filter(({ stance }) => stance === wanted)
      .map(({ platform, from, to, kind, source, confidence, model, defeats }) => ({
        from: `${platform}:${from}`,
        to: `${platform}:${to}`,
        kind,
        source,
        confidence,
        model,
        defeats: wanted === 'attack' ? defeats : null,
      }));
  return {
    verdicts: verdicts.map(({ platform, id, weight, status }) => ({
      key: `${platform}:${id}`,
      weight,
      accepted: status === 'undecided' ? null : status === 'accepted',
    })),
    attacks: withStance('attack'),
    supports: withStance('support'),
  };
}
