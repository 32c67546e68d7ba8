import { useMemo } from 'preact/hooks';
import type { TimelineReport } from '../../../analyses/posts/schemas.ts';
import { counted, formatDuration } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { ColumnChart } from '../../components/column-chart.tsx';
import { Legend } from '../../components/legend.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { setQuery, useFilter } from '../../lib/router.ts';

const LEGEND = [
  { name: 'Posts', colour: 'series-1' },
  { name: 'Reposts', colour: 'series-rest' },
];

export function TimelinePanel({ match }: { match: string }) {
  const { since, until } = useFilter();
  const answer = useAnalysis<TimelineReport>('/timeline', { match, step: 'auto' });
  const { data } = answer;
  const columns = useMemo(() => ({ timed: data ? columnsOf(data) : [] }), [data]);
  const hint = (
    <>
      {data?.stepMs &&
        `${totalsOf(data)}. A column is ${formatDuration(data.stepMs)}; drag across some to pick the dates. `}
      {(since || until) && (
        <button
          type="button"
          class="as-link"
          onClick={() => setQuery({ since: undefined, until: undefined })}
        >
          Show all dates
        </button>
      )}
    </>
  );
  return (
    <ReportPanel
      title="Timeline"
      class="timeline"
      hint={hint}
      answer={answer}
      empty="No dated post passes the filter."
    >
      {(report) => (
        <>
          <ColumnChart
            columns={columns}
            description={`Over time: ${totalsOf(report)}`}
            onPick={(from, to) => setQuery({ since: timeText(from), until: timeText(to) })}
          />
          <Legend entries={LEGEND} />
        </>
      )}
    </ReportPanel>
  );
}

function columnsOf({ results, stepMs = 0 }: TimelineReport) {
  return results.map(({ start, posts, reposts, accounts }) => ({
    start: new Date(start),
    end: new Date(Date.parse(start) + stepMs),
    count: posts,
    more: reposts,
    title: `${counted(posts, 'post')} and ${counted(reposts, 'repost')} by ${counted(accounts, 'account')}`,
  }));
}

function totalsOf({ results }: TimelineReport): string {
  const sum = (kind: 'posts' | 'reposts') => results.reduce((total, row) => total + row[kind], 0);
  return `${counted(sum('posts'), 'post')} and ${counted(sum('reposts'), 'repost')}`;
}

/** A day, or a minute where the day alone would not do. */
function timeText(time: Date): string {
  return time.toISOString().slice(0, 16).replace('T00:00', '');
}
