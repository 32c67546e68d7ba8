import type { CascadesReport } from '../../../analyses/cascades/schemas.ts';
import { counted, formatCount, formatScore, nameOf, shortened } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Link } from '../../components/link.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { cascadeAddress, keyOf } from '../../lib/addresses.ts';
import { cascadeDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';

const ORDERS = { size: 'Largest first', depth: 'Deepest first', virality: 'Most viral first' };

export function CascadesView() {
  const { by, limit = '10' } = useQuery();
  const answer = useAnalysis<CascadesReport>('/cascades', { by, limit });
  const first = answer.data?.results[0];
  return (
    <>
      <PageHeader
        title="Cascades"
        lead="The posts that were passed on most. Choose one to see who passed it to whom."
        drawing={first && cascadeDrawing(keyOf(first))}
      />
      <div class="controls toolbar">
        <Setting label="Order" name="by" options={ORDERS} />
      </div>
      <ReportPanel
        title="Most passed on"
        class="long-names"
        answer={answer}
        empty="These posts hold no reposts."
      >
        {({ results, options }) => (
          <>
            <Ranking
              format={options.by === 'virality' ? formatScore : formatCount}
              rows={results.map((row) => ({
                key: keyOf(row),
                name: <Link to={cascadeAddress(row)}>{shortened(row.text ?? `Post ${row.id}`, 180)}</Link>,
                detail: `${nameOf(row.author)} · ${counted(row.size, 'account')} · ${counted(row.depth, 'step')} deep`,
                value: row[options.by as keyof typeof ORDERS] ?? 0,
              }))}
            />
            <MoreButton name="limit" shown={results.length} asked={Number(limit)} />
          </>
        )}
      </ReportPanel>
    </>
  );
}
