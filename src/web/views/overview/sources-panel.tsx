import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import { counted, formatDay, platformName } from '../../../output/display.ts';
import type { Answer } from '../../api/use-answer.ts';
import { ReportPanel } from '../../components/report-panel.tsx';

export function SourcesPanel({ summary }: { summary: Answer<SummaryReport> }) {
  return (
    <ReportPanel title="Loaded data" answer={summary} empty="There are no such posts.">
      {({ results }) => (
        <ul class="rows">
          {results.map(({ platform, posts, users, since, until }) => (
            <li key={platform}>
              <strong>{platformName(platform)}</strong>
              <p>
                {counted(posts, 'post')} and {counted(users, 'user')}
                {since && until && `, ${formatDay(since)} to ${formatDay(until)}`}
              </p>
              {platform === 'demo' && (
                <small>
                  All invented. <code>swaygraph demo remove</code> takes it out.
                </small>
              )}
            </li>
          ))}
        </ul>
      )}
    </ReportPanel>
  );
}
