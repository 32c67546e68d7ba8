import { type DiscussionDetails, discussionsOptions } from '../../analyses/discussions/schemas.ts';
import { MAX_LIMIT } from '../../model/options.ts';
import type { Parameters } from '../../store/values.ts';
import { definePart, type PublishPart } from './part.ts';

export const discussionsParts: PublishPart[] = [
  definePart({
    name: 'discussions',
    byDefault: true,
    options: discussionsOptions.pick({ rule: true, support: true, model: true }),
    clear: 'publish/clear-discussions',
    write: 'publish/write-discussions',
    async rows({ engine, options: { rule, support, model }, context, warnings }) {
      const options = { rule, support, model, details: true, limit: MAX_LIMIT };
      const report = await engine.ask('discussions', options, context);
      warnings.push(...report.warnings);
      return report.details ? postRows(report.details) : [];
    },
  }),
];

/** One row for each post, with the attacks and supports that it makes. */
function postRows({ verdicts, answers }: DiscussionDetails): Parameters[] {
  const made = new Map(verdicts.map(({ platform, id }) => [`${platform}:${id}`, [] as Parameters[]]));
  for (const { platform, from, to, stance, kind, source, confidence, defeats } of answers) {
    if (stance === 'none') continue;
    made
      .get(`${platform}:${from}`)
      ?.push({ to: `${platform}:${to}`, stance, kind, source, confidence, defeats });
  }
  return verdicts.map(({ platform, id, weight, status }) => ({
    post: `${platform}:${id}`,
    weight,
    accepted: status === 'undecided' ? null : status === 'accepted',
    answers: made.get(`${platform}:${id}`),
  }));
}
