import { useState } from 'preact/hooks';
import type { StreamStatus } from '../../../live/schemas.ts';
import { formatMinute } from '../../../output/display.ts';
import { useLiveAnswer } from '../../api/use-live-answer.ts';
import { DiscountNote, DiscountSwitch } from '../../components/discount.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { trendsDrawing } from '../../lib/drawings.ts';
import { useFilter, useQuery } from '../../lib/router.ts';
import { StreamsPanel } from './streams-panel.tsx';
import { type AnyTrendsReport, subjectOf } from './subject.ts';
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
  const { of, by, window, until, discount, chosen: chosenTag } = useQuery();
  const [isPaused, setPaused] = useState(false);
  const answer = useLiveAnswer<AnyTrendsReport & { streams: StreamStatus[] }>(
    '/trends',
    { ...useFilter(), of, by, window, discount, evidence: 5 },
    isPaused,
  );
  const { data, isConnected } = answer;
  const isBurst = by === 'burst';
  const chosen = data?.results.find((trend) => subjectOf(trend) === chosenTag) ?? data?.results[0];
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
          data && (of ?? 'hashtags') === 'hashtags'
            ? trendsDrawing(data.results.map(subjectOf), until)
            : undefined
        }
      />
      <div class="controls toolbar">
        <Setting
          label="Of"
          name="of"
          options={{ hashtags: 'Hashtags', terms: 'Terms', domains: 'Domains' }}
        />
        <Setting label="Rank by" name="by" options={{ count: 'Most used', burst: 'Unusually busy' }} />
        <Setting
          label="In the last"
          name="window"
          options={isBurst ? WINDOWS : { '': 'All time', ...WINDOWS }}
          usual={isBurst ? '1h' : ''}
        />
        <DiscountSwitch />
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
                ? 'By how far its accounts in this period exceed what the periods before lead one to expect.'
                : 'By posts and reposts. Choose one to see what is said.'
            }
            answer={answer}
            empty={
              isBurst ? 'Nothing is unusually busy. Try a longer period.' : 'None was used in this period.'
            }
          >
            {({ results, discounted }) => (
              <>
                <DiscountNote discounted={discounted} />
                <TopTen trends={results} chosen={chosen} />
              </>
            )}
          </ReportPanel>
          {data && <StreamsPanel streams={data.streams} />}
        </div>
        {chosen && <TrendPanel trend={chosen} isDomain={data?.options.of === 'domains'} />}
      </div>
    </>
  );
}
