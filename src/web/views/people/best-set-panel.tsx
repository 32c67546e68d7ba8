import type { ReachReport } from '../../../analyses/reach/schemas.ts';
import { formatCount } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import type { Audience } from './use-audience.ts';

export function BestSetPanel({ audience: { hops, over, isKnown } }: { audience: Audience }) {
  const answer = useAnalysis<ReachReport>(isKnown ? '/reach' : undefined, { hops, over, cover: 10 });
  return (
    <ReportPanel
      title="Best together"
      hint="The leaders’ audiences overlap. Here each user adds the most people that those above do not reach."
      answer={answer}
      empty="There is nobody to choose from."
    >
      {({ results }) => (
        <Ranking
          format={formatCount}
          rows={results.map(({ gain = 0, covered = 0, ...user }) => ({
            key: keyOf(user),
            name: <UserLink user={user} />,
            detail: `adds ${formatCount(gain)}`,
            value: covered,
            parts: [
              { name: 'Already reached', value: covered - gain, colour: 'series-rest' },
              { name: 'Added', value: gain, colour: 'series-1' },
            ],
          }))}
        />
      )}
    </ReportPanel>
  );
}
