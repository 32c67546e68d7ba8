import { useEffect } from 'preact/hooks';
import type { CollectRunReply } from '../../../http/endpoints/data-schemas.ts';
import type { CollectReport } from '../../../live/collect/schemas.ts';
import { counted, formatCount, formatDuration, formatMinute, platformName } from '../../../output/display.ts';
import { collecting, stopCollecting, watchCollecting } from '../../api/collecting.ts';
import { Failure } from '../../components/failure.tsx';
import { Panel } from '../../components/panel.tsx';
import { Warnings } from '../../components/warnings.tsx';
import { useShared } from '../../lib/shared.ts';
import { CollectForm } from './collect-form.tsx';
import { countsText } from './counts.ts';

const GO_ON = 'Collect again to go on from there.';
const ENDINGS: Record<CollectReport['endedBy'], string> = {
  end: 'The network gave no more.',
  'max-posts': `That is the most that you asked for. ${GO_ON}`,
  budget: `The budget is spent. ${GO_ON}`,
  stop: `It was stopped. ${GO_ON}`,
  failure: `It broke off. ${GO_ON}`,
};

export function CollectPanel() {
  const { asked, run, report, error } = useShared(collecting);
  useEffect(() => void watchCollecting(), []);
  return (
    <Panel
      title="Collect posts"
      hint="Past posts, the newest first, with the logins that the service was started with."
    >
      {run ? <Progress run={run} /> : <CollectForm last={asked} />}
      {error && <Failure error={error} />}
      {report && <Outcome report={report} />}
    </Panel>
  );
}

function Progress({ run }: { run: NonNullable<CollectRunReply['run']> }) {
  const { network, query, posts, maxPosts, follows, reached, waiting } = run;
  return (
    <div class="collect-progress">
      <strong>
        Collecting {query} from {platformName(network)}
      </strong>
      <progress aria-label="Posts collected" value={posts} max={maxPosts} />
      <p role="status">
        {counted(posts, 'post')} of at most {formatCount(maxPosts)}
        {follows > 0 && `, and ${counted(follows, 'follow')}`}
        {reached && `, back to ${formatMinute(reached)}`}.
        {waiting &&
          ` Waiting ${formatDuration(1000 * waiting.seconds)} for the rate limit of ${waiting.host}.`}
      </p>
      <button type="button" onClick={stopCollecting}>
        Stop, and keep these
      </button>
    </div>
  );
}

function Outcome({ report }: { report: CollectReport }) {
  const { endedBy, period, skipped, leftOut, warnings } = report;
  const absent = leftOut.privatePosts + leftOut.hiddenPosts;
  return (
    <div class="import-report" role="status">
      <strong>Collected {countsText(report)}</strong>
      <p>
        {ENDINGS[endedBy]}
        {period &&
          ` Read without a break: ${period.since ? `${formatMinute(period.since)} to` : 'up to'} ${formatMinute(period.until)}.`}
        {absent > 0 &&
          ` Left out, as private or by accounts that ask not to be shown: ${counted(absent, 'post')}.`}
        {skipped > 0 && ` Could not be kept: ${counted(skipped, 'record')}.`}
      </p>
      <Warnings warnings={warnings} />
    </div>
  );
}
