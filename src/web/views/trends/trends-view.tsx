import { useState } from 'preact/hooks';
import type { TrendsReport } from '../../../analyses/trends/schemas.ts';
import type { StreamStatus } from '../../../live/schemas.ts';
import { formatMinute } from '../../../output/display.ts';
import { useLiveAnswer } from '../../api/use-live-answer.ts';
import { DateSetting } from '../../components/date-setting.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { trendsDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { StreamsPanel } from './streams-panel.tsx';
import { TopTen } from './top-ten.tsx';
import { TrendPanel } from './trend-panel.tsx';

const WINDOWS = {
  '15m': '15 minutes',
  '1h': 'Hour',
  '6h': '6 hours',
  '1d': 'Day',
  '7d': 'Week',
  '30d': '30 days',
};

export function TrendsView() {
  const { by, window, until, chosen: chosenTag } = useQuery();
  const [isPaused, setPaused] = useState(false);
  const answer = useLiveAnswer<TrendsReport & { streams: StreamStatus[] }>(
    '/trends',
    { by, window, until, evidence: 5 },
    isPaused,
  );
  const { data, isConnected } = answer;
  const isBurst = by === 'burst';
  const chosen = data?.results.find(({ hashtag }) => hashtag === chosenTag) ?? data?.results[0];
  const state = isPaused ? 'Paused' : isConnected ? 'Watching for new posts' : 'Connecting again…';
  return (
    <>
      <PageHeader
        title="Trends"
        lead={
          data?.period.until
            ? `What is being posted, up to ${formatMinute(data.period.until)}.`
            : 'What is being posted.'
        }
        drawing={
          data &&
          trendsDrawing(
            data.results.map(({ hashtag }) => hashtag),
            until,
          )
        }
      />
      <div class="controls toolbar">
        <Setting label="Rank by" name="by" options={{ count: 'Most used', burst: 'Unusually busy' }} />
        <Setting
          label="In the last"
          name="window"
          options={isBurst ? WINDOWS : { '': 'All time', ...WINDOWS }}
          usual={isBurst ? '1h' : ''}
        />
        <DateSetting label="Before" name="until" />
        <span class="live-state" role="status" data-on={isConnected && !isPaused}>
          {state}
        </span>
        <button type="button" onClick={() => setPaused(!isPaused)}>
          {isPaused ? 'Resume' : 'Pause'}
        </button>
      </div>
      <div class="columns even">
        <div class="stack">
          <ReportPanel
            title="Top ten"
            hint={
              isBurst
                ? 'By how far a hashtag’s accounts in this period exceed its mean over the 24 periods before.'
                : 'By posts and reposts. Choose one to see what is said.'
            }
            answer={answer}
            empty={
              isBurst
                ? 'Nothing is unusually busy. Try a longer period.'
                : 'No hashtag was used in this period.'
            }
          >
            {({ results }) => <TopTen trends={results} chosen={chosen} />}
          </ReportPanel>
          {data && <StreamsPanel streams={data.streams} />}
        </div>
        {chosen && <TrendPanel trend={chosen} />}
      </div>
    </>
  );
}
