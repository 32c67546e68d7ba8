import { useMemo } from 'preact/hooks';
import type { DiscussionReport } from '../../../analyses/discussions/schemas.ts';
import { counted, formatCount, nameOf } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { PageHeader } from '../../components/page-header.tsx';
import { Panel } from '../../components/panel.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { discussionDrawing } from '../../lib/drawings.ts';
import { useFilter, useQuery } from '../../lib/router.ts';
import { ArgumentGraph } from './argument-graph.tsx';
import { ArgumentLegend } from './argument-legend.tsx';
import { Thread } from './thread.tsx';
import { VerdictPanel } from './verdict-panel.tsx';

const MAX_POSTS = 2000;
const RULES = { standard: 'At least as heavy', strict: 'Heavier' };
const SUPPORT = { none: 'Adds nothing', weight: 'Adds weight' };

export function DiscussionView({ post }: { post: string }) {
  const { rule, support, chosen: chosenId } = useQuery();
  const answer = useAnalysis<DiscussionReport>(path`/discussions/${post}`, { rule, support });
  const { data } = answer;
  const isFiltered = Object.keys(useFilter()).length > 0;
  const posts = useMemo(() => new Map(data?.results.map((row) => [row.id, row])), [data]);
  const shown = useMemo(() => data && { ...data, results: data.results.slice(0, MAX_POSTS) }, [data]);
  const named = data?.results.find((row) => post === row.id || post === keyOf(row));
  const chosen = posts.get(chosenId ?? '') ?? named ?? data?.results[0];
  return (
    <>
      <PageHeader
        title={data?.summary.author ? `Discussion started by ${nameOf(data.summary.author)}` : 'Discussion'}
        lead={data && describe(data) + (isFiltered ? ' Posts outside the filter count as missing.' : '')}
        drawing={data && discussionDrawing([keyOf(data.summary)])}
      />
      <div class="controls toolbar">
        <Setting label="An attack defeats if" name="rule" options={RULES} />
        <Setting label="Support" name="support" options={SUPPORT} />
      </div>
      <div class="columns discussion">
        <ReportPanel
          title="Argument graph"
          hint="A post is accepted unless an accepted post defeats it. Its weight grows with followers, reposts and likes."
          answer={answer}
          empty="This discussion has no posts."
        >
          {(report) => (
            <>
              <ArgumentGraph report={shown ?? report} chosenId={chosen?.id} />
              <ArgumentLegend hasUndecided={report.summary.undecided > 0} />
            </>
          )}
        </ReportPanel>
        {shown && chosen && (
          <>
            <VerdictPanel post={chosen} posts={posts} answers={shown.answers} isBusy={answer.isLoading} />
            <Panel title="Thread">
              <Thread report={shown} chosenId={chosen.id} />
            </Panel>
          </>
        )}
      </div>
    </>
  );
}

function describe({ summary: { posts, attacks, accepted, rejected, undecided } }: DiscussionReport): string {
  const verdict = Object.entries({ accepted, rejected, ...(undecided > 0 && { undecided }) })
    .map(([status, count]) => `${formatCount(count)} ${status}`)
    .join(', ');
  const cut = posts > MAX_POSTS ? ` All are judged; the first ${formatCount(MAX_POSTS)} are shown.` : '';
  return `${counted(posts, 'post')} and ${counted(attacks, 'attack')}: ${verdict}.${cut}`;
}
