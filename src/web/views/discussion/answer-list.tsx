import { useState } from 'preact/hooks';
import type { AnswerRow, DiscussionRow } from '../../../analyses/discussions/schemas.ts';
import { AnswerItem } from './answer-item.tsx';
import { effectOf } from './wording.ts';

const PAGE = 25;

interface Props {
  title: string;
  answers: AnswerRow[];
  /** Which end of each answer to show. */
  end: 'from' | 'to';
  posts: Map<string, DiscussionRow>;
}

export function AnswerList({ title, answers, end, posts }: Props) {
  const [shown, setShown] = useState(PAGE);
  if (answers.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <ul class="rows" aria-label={title}>
        {answers.slice(0, shown).map((answer) => {
          const other = posts.get(answer[end]);
          const effect = other && end === 'from' ? effectOf(answer, other) : undefined;
          return other && <AnswerItem key={other.id} answer={answer} other={other} effect={effect} />;
        })}
      </ul>
      {answers.length > shown && (
        <button type="button" class="quiet" onClick={() => setShown(2 * shown)}>
          Show more
        </button>
      )}
    </div>
  );
}
