import type { ReachReport } from '../../../analyses/reach/schemas.ts';
import { formatCount } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { MoreButton } from '../../components/more-button.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { audienceDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { AudienceControls } from './audience-controls.tsx';
import { BestSetPanel } from './best-set-panel.tsx';
import { aboutReach, useAudience } from './use-audience.ts';

export function PeopleView() {
  const { limit = '15' } = useQuery();
  const audience = useAudience();
  const { hops, over, isKnown } = audience;
  const answer = useAnalysis<ReachReport>(isKnown ? '/reach' : undefined, { hops, over, limit });
  return (
    <>
      <PageHeader
        title="People"
        lead="Whose posts could travel furthest. Search for anyone else by @handle."
        drawing={answer.data && audienceDrawing(answer.data.results.slice(0, 5).map(keyOf), over)}
      />
      <div class="controls toolbar">
        <AudienceControls audience={audience} usualHops="2" />
      </div>
      <div class="columns">
        <ReportPanel
          title="Reach leaderboard"
          hint={aboutReach(audience)}
          answer={answer}
          empty="Nobody has an audience of this kind in the data."
        >
          {({ results }) => (
            <>
              <Ranking
                format={formatCount}
                rows={results.map((user) => ({
                  key: keyOf(user),
                  name: <UserLink user={user} />,
                  value: user.reach,
                }))}
              />
              <MoreButton name="limit" shown={results.length} asked={Number(limit)} />
            </>
          )}
        </ReportPanel>
        <BestSetPanel audience={audience} />
      </div>
    </>
  );
}
