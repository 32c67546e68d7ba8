import type { DiscussionsReport } from '../../../analyses/discussions/schemas.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Legend } from '../../components/legend.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { discussionDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { DiscussionItem } from './discussion-item.tsx';
import { statusLegend } from './wording.ts';

export function DiscussionsView() {
  const { by, limit = '10' } = useQuery();
  const answer = useAnalysis<DiscussionsReport>('/discussions', { by, limit });
  return (
    <>
      <PageHeader
        title="Discussions"
        lead="Reply threads, read as arguments: which posts stand, and which are defeated."
        drawing={answer.data && discussionDrawing(answer.data.results.slice(0, 3).map(keyOf))}
      />
      <div class="controls toolbar">
        <Setting
          label="Order"
          name="by"
          options={{ size: 'Largest first', controversy: 'Most disputed first' }}
        />
      </div>
      <ReportPanel
        title="Threads"
        answer={answer}
        empty="The data holds no replies, so there are no discussions."
      >
        {({ results }) => (
          <>
            <Legend entries={statusLegend(results.some(({ undecided }) => undecided > 0))} />
            <ol class="rows">
              {results.map((row) => (
                <DiscussionItem
                  key={keyOf(row)}
                  row={row}
                  max={Math.max(...results.map(({ posts }) => posts))}
                />
              ))}
            </ol>
            <MoreButton name="limit" shown={results.length} asked={Number(limit)} />
          </>
        )}
      </ReportPanel>
    </>
  );
}
