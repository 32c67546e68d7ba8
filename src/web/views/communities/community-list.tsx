import type { CommunitiesReport } from '../../../analyses/communities/schemas.ts';
import { counted } from '../../../output/display.ts';
import type { Answer } from '../../api/use-answer.ts';
import { TermChips } from '../../components/chips.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { choose } from '../../lib/choose.ts';
import { useQuery } from '../../lib/router.ts';
import { colourOfCommunity } from './colours.ts';

export function CommunityList({ answer }: { answer: Answer<CommunitiesReport> }) {
  const { chosen } = useQuery();
  return (
    <ReportPanel
      title="Largest communities"
      hint="Each with its leaders and the terms that set it apart. Choose one to pick it out in the network."
      answer={answer}
      empty="There are no communities in these posts."
    >
      {({ results, options }) => (
        <>
          <ol class="rows">
            {results.map(({ id, size, posts, leaders, terms }) => (
              <li key={id} class="topic-group">
                <button
                  type="button"
                  class="as-link chooser"
                  aria-pressed={chosen === String(id)}
                  onClick={() => choose(chosen === String(id) ? '' : String(id), '.network')}
                >
                  <span class="swatch" style={{ background: `var(--${colourOfCommunity(id)})` }} />
                  Community {id}
                </button>
                <small>
                  {counted(size, 'account')} · {counted(posts, 'post')}
                </small>
                <p class="leaders">
                  {leaders.map((user) => (
                    <UserLink key={keyOf(user)} user={user} />
                  ))}
                </p>
                <TermChips terms={terms} />
              </li>
            ))}
          </ol>
          <MoreButton name="communities" shown={results.length} asked={Number(options.limit)} />
        </>
      )}
    </ReportPanel>
  );
}
