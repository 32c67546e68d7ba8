import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { Figures } from '../../components/figures.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { topicMapDrawing } from '../../lib/drawings.ts';
import { ImportPanel } from './import-panel.tsx';
import { LeadersPanel } from './leaders-panel.tsx';
import { SourcesPanel } from './sources-panel.tsx';
import { MAP_HASHTAGS, TopicMap } from './topic-map.tsx';

export function OverviewView() {
  const summary = useAnswer<SummaryReport>('/summary');
  const totals = summary.data?.totals;
  return (
    <>
      <PageHeader
        title="Overview"
        lead="What is loaded, and what it is about. Choose a hashtag to see who leads it."
        drawing={topicMapDrawing(MAP_HASHTAGS)}
      />
      {totals && (
        <Figures
          figures={{
            'Original posts': totals.posts - totals.reposts,
            Reposts: totals.reposts,
            Users: totals.users,
            Hashtags: totals.hashtags,
            Links: totals.urls,
            Follows: totals.follows,
          }}
        />
      )}
      <div class="columns">
        <TopicMap />
        <div class="stack">
          <SourcesPanel summary={summary} />
          <LeadersPanel />
          <ImportPanel />
        </div>
      </div>
    </>
  );
}
