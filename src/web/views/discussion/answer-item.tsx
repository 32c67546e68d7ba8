import { useState } from 'preact/hooks';
import type { AnswerRow, DiscussionRow } from '../../../analyses/discussions/schemas.ts';
import { nameOf, shortened } from '../../../output/display.ts';
import { apiUrl, withJson, write } from '../../api/client.ts';
import { useMayWrite } from '../../api/study.ts';
import { Failure } from '../../components/failure.tsx';
import { path } from '../../lib/addresses.ts';
import { setQuery } from '../../lib/router.ts';
import { formatWeight, STANCE_NAMES, sourceOf } from './wording.ts';

interface Props {
  answer: AnswerRow;
  /** The post at the answer's other end. */
  other: DiscussionRow;
  effect?: string;
}

export function AnswerItem({ answer, other, effect }: Props) {
  const [error, setError] = useState<Error>();
  const mayWrite = useMayWrite();
  const name = other.author ? nameOf(other.author) : `Post ${other.id}`;

  function correct(stance: string) {
    const route = path`/posts/${other.platform}:${answer.from}/stances/${other.platform}:${answer.to}`;
    setError(undefined);
    write(apiUrl(route), withJson('PUT', { stance })).catch(setError);
  }

  return (
    <li class="answer" data-stance={answer.stance}>
      <div class="byline">
        <button type="button" class="as-link clipped" onClick={() => setQuery({ chosen: other.id })}>
          {name}
        </button>
        <small>weight {formatWeight(other.weight)}</small>
        {effect && <span class="stance">{effect}</span>}
      </div>
      {other.text && <p dir="auto">{shortened(other.text, 140)}</p>}
      <div class="byline">
        {mayWrite ? (
          <fieldset class="segments" aria-label={`Stance, with ${name}`}>
            {Object.entries(STANCE_NAMES).map(([stance, wording]) => (
              <button
                key={stance}
                type="button"
                aria-pressed={stance === answer.stance}
                onClick={() => correct(stance)}
              >
                {wording}
              </button>
            ))}
          </fieldset>
        ) : (
          <small>{STANCE_NAMES[answer.stance]}</small>
        )}
        <small>{sourceOf(answer)}</small>
      </div>
      {error && <Failure error={error} />}
    </li>
  );
}
