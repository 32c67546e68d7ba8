import type { CoordinationReport, JointAction } from '../../../analyses/coordination/schemas.ts';
import { counted, formatCount, formatMinute, shortened } from '../../../output/display.ts';
import { describeAction, sharedText } from '../../../output/phrases.ts';
import { UserChips } from '../../components/chips.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { Panel } from '../../components/panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';

const MAX_SHARED_LENGTH = 240;

/** Who did what when. `asked` is how many of its joint actions were asked for. */
export function GroupPanel({
  group,
  asked,
}: {
  group: CoordinationReport['results'][number];
  asked: number;
}) {
  const { id, accounts, jointActions, evidence } = group;
  const hint = `They acted together ${counted(jointActions, 'time')}. First come the times that most of them took part in.`;
  return (
    <Panel title={`Group ${id}`} class="group" hint={hint}>
      <UserChips users={accounts} />
      <ol class="rows">
        {evidence.map((action) => (
          <Action key={`${action.start} ${action.kind} ${action.shared}`} action={action} />
        ))}
      </ol>
      {evidence.length < jointActions && <MoreButton name="actions" shown={evidence.length} asked={asked} />}
    </Panel>
  );
}

function Action({ action }: { action: JointAction }) {
  const { start, posts, postCount } = action;
  const secondsOf = (time: string | null) =>
    Math.round((Date.parse(time ?? start) - Date.parse(start)) / 1000);
  return (
    <li class="joint-action">
      <p>
        <strong>{describeAction(action)}</strong> <small>{formatMinute(start)}</small>
      </p>
      <p class="post post-text" dir="auto">
        {shortened(sharedText(action), MAX_SHARED_LENGTH)}
      </p>
      <ol class="sequence">
        {posts.map((post) => (
          <li key={keyOf(post)}>
            <UserLink user={post.author} /> +{formatCount(secondsOf(post.createdAt))} s
          </li>
        ))}
        {postCount > posts.length && <li>and {formatCount(postCount - posts.length)} more</li>}
      </ol>
    </li>
  );
}
