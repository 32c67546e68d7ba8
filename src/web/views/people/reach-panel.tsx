import type { ReachReport } from '../../../analyses/reach/schemas.ts';
import { counted } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { ColumnChart } from '../../components/column-chart.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { AudienceControls } from './audience-controls.tsx';
import { type Audience, aboutReach } from './use-audience.ts';

const USUAL_HOPS = '3';

export function ReachPanel({ route, audience }: { route: string; audience: Audience }) {
  const { hops = USUAL_HOPS, over, isKnown } = audience;
  const answer = useAnalysis<ReachReport>(isKnown ? `${route}/reach` : undefined, { hops, over });
  return (
    <ReportPanel
      title="Reach by hop"
      hint={aboutReach(audience)}
      answer={answer}
      controls={<AudienceControls audience={audience} usualHops={USUAL_HOPS} />}
      empty="This user has no audience of this kind in the data."
    >
      {({ results: [{ reach, byHop = [] }], options }) => {
        if (reach === 0) return <p class="empty">This user has no audience of this kind in the data.</p>;
        const named = byHop.map((count, hop) => ({ name: `Hop ${hop + 1}`, count }));
        return (
          <>
            <p>
              <strong>{counted(reach, 'user')}</strong> within {counted(options.hops, 'hop')}
            </p>
            <ColumnChart columns={{ named }} description={`New users at each hop: ${byHop.join(', ')}`} />
          </>
        );
      }}
    </ReportPanel>
  );
}
