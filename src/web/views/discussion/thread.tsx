import type { DiscussionReport } from '../../../analyses/discussions/schemas.ts';
import { nameOf } from '../../../output/display.ts';
import { choose } from '../../lib/choose.ts';
import { StatusBadge } from './status-badge.tsx';
import { formatWeight } from './wording.ts';

const MAX_INDENT = 8;

export function Thread({
  report: { results, answers },
  chosenId,
}: {
  report: DiscussionReport;
  chosenId: string;
}) {
  const stances = new Map(
    answers.filter(({ kind }) => kind === 'reply').map(({ from, stance }) => [from, stance]),
  );

  return (
    <ol class="thread">
      {results.map(({ id, author, text, depth, status, weight }) => {
        const stance = stances.get(id) ?? 'none';
        return (
          <li key={id} style={{ '--depth': Math.min(depth, MAX_INDENT) }}>
            <button
              type="button"
              aria-pressed={id === chosenId}
              data-stance={stance}
              onClick={() => choose(id, '.verdict')}
            >
              <span class="byline">
                <strong class="clipped">{author ? nameOf(author) : `Post ${id}`}</strong>
                {stance !== 'none' && <span class="stance">{stance}s</span>}
                <small>weight {formatWeight(weight)}</small>
                <StatusBadge status={status} />
              </span>
              <span class="post-text" dir="auto">
                {text}
              </span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
