import { useMemo } from 'preact/hooks';
import type { AnswerRow, DiscussionRow } from '../../../analyses/discussions/schemas.ts';
import { Panel } from '../../components/panel.tsx';
import { Post } from '../../components/post.tsx';
import { AnswerList } from './answer-list.tsx';
import { StatusBadge } from './status-badge.tsx';
import { formatWeight, reasonFor } from './wording.ts';

interface Props {
  post: DiscussionRow;
  posts: Map<string, DiscussionRow>;
  answers: AnswerRow[];
  isBusy: boolean;
}

export function VerdictPanel({ post, posts, answers, isBusy }: Props) {
  const given = answers.filter(({ from }) => from === post.id);
  const received = answers.filter(({ to }) => to === post.id);
  // What decides the verdict comes first. The order then stays, so that a correction does not move its own row.
  const bearings = useMemo(
    () => new Map(received.map((answer) => [answer.from, bearingOf(answer, posts)])),
    [post.id],
  );
  received.sort((a, b) => (bearings.get(b.from) ?? 0) - (bearings.get(a.from) ?? 0));
  return (
    <Panel title="Verdict" class="verdict" isBusy={isBusy} action={<StatusBadge status={post.status} />}>
      <p class="reason" aria-live="polite">
        {reasonFor(post, received)}
      </p>
      <Post post={post}>
        <span>weight {formatWeight(post.weight)}</span>
      </Post>
      <AnswerList title="What it answers" answers={given} end="to" posts={posts} />
      <AnswerList title="Answers to it" answers={received} end="from" posts={posts} />
    </Panel>
  );
}

function bearingOf({ from, stance, defeats }: AnswerRow, posts: Props['posts']): number {
  if (defeats) return posts.get(from)?.status === 'accepted' ? 4 : 3;
  return { attack: 2, support: 1, none: 0 }[stance];
}
