import { useMemo } from 'preact/hooks';
import type { AnswerRow, DiscussionRow } from '../../../analyses/discussions/schemas.ts';
import { Panel } from '../../components/panel.tsx';
import { Post } from '../../components/post.tsx';
import { AnswerItem } from './answer-item.tsx';
import { StatusBadge } from './status-badge.tsx';
import { effectOf, formatWeight, reasonFor } from './wording.ts';

interface Props {
  post: DiscussionRow;
  posts: Map<string, DiscussionRow>;
  answers: AnswerRow[];
  isBusy: boolean;
}

export function VerdictPanel({ post, posts, answers, isBusy }: Props) {
  const received = answers.filter(({ to }) => to === post.id);
  // What decides the verdict comes first. The order then stays, so that a correction does not move its own row.
  const order = useMemo(
    () => received.toSorted((a, b) => bearing(b) - bearing(a)).map(({ from }) => from),
    [post.id],
  );
  received.sort((a, b) => order.indexOf(a.from) - order.indexOf(b.from));
  const given = answers.filter(({ from }) => from === post.id);

  function bearing({ from, stance, defeats }: AnswerRow): number {
    return [post.defeatedBy.includes(from), defeats, stance === 'attack', stance !== 'none'].filter(Boolean)
      .length;
  }

  function showAll(title: string, list: AnswerRow[], end: 'from' | 'to') {
    if (list.length === 0) return null;
    return (
      <div>
        <h3>{title}</h3>
        <ul class="rows" aria-label={title}>
          {list.map((answer) => {
            const other = posts.get(answer[end]);
            const effect = other && end === 'from' ? effectOf(answer, other) : undefined;
            return other && <AnswerItem key={other.id} answer={answer} other={other} effect={effect} />;
          })}
        </ul>
      </div>
    );
  }

  return (
    <Panel title="Verdict" class="verdict" isBusy={isBusy} action={<StatusBadge status={post.status} />}>
      <p class="reason" aria-live="polite">
        {reasonFor(post, received)}
      </p>
      <Post post={post}>
        <span>weight {formatWeight(post.weight)}</span>
      </Post>
      {showAll('What it answers', given, 'to')}
      {showAll('Answers to it', received, 'from')}
    </Panel>
  );
}
