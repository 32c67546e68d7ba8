import type { CoordinationReport } from '../../../analyses/coordination/schemas.ts';
import { counted, listed } from '../../../output/display.ts';
import { DEEDS } from '../../../output/phrases.ts';
import type { Answer } from '../../api/use-answer.ts';
import { UserChips } from '../../components/chips.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { choose } from '../../lib/choose.ts';

export function GroupsPanel({ answer, chosenId }: { answer: Answer<CoordinationReport>; chosenId?: number }) {
  const { data } = answer;
  return (
    <ReportPanel title="Groups" hint={data && describe(data)} answer={answer} empty="No group was found.">
      {({ results, relays, options }) => (
        <>
          <ol class="choices">
            {results.map(({ id, size, kinds, jointActions }) => (
              <li key={id}>
                <button
                  type="button"
                  aria-pressed={id === chosenId}
                  onClick={() => choose(String(id), '.group')}
                >
                  <strong>Group {id}</strong>
                  <small>
                    {counted(size, 'account')} · {counted(jointActions, 'time')}
                  </small>
                  <span class="hint">They {listed(kinds.map((kind) => DEEDS[kind]))}.</span>
                </button>
              </li>
            ))}
          </ol>
          <MoreButton name="groups" shown={results.length} asked={Number(options.limit)} />
          {relays.length > 0 && (
            <>
              <p class="hint">Set aside, as they repost much of what a hashtag gets:</p>
              <UserChips users={relays} />
            </>
          )}
        </>
      )}
    </ReportPanel>
  );
}

function describe({ totals: { accounts, groups, lonePairs } }: CoordinationReport): string {
  const pairs = lonePairs > 0 ? `, and ${counted(lonePairs, 'lone pair')}` : '';
  return `${counted(accounts, 'account')} in ${counted(groups, 'group')} of three or more${pairs}.`;
}
