import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import { collecting } from '../../api/collecting.ts';
import { useMayWrite } from '../../api/study.ts';
import { useAnalysis, useAnswer } from '../../api/use-answer.ts';
import { Figures } from '../../components/figures.tsx';
import { Link } from '../../components/link.tsx';
import { Loading } from '../../components/loading.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { topicMapDrawing } from '../../lib/drawings.ts';
import { useShared } from '../../lib/shared.ts';
import { CollectPanel } from '../data/collect-panel.tsx';
import { ImportPanel } from '../data/import-panel.tsx';
import { ThemesPanel } from '../topic/themes-panel.tsx';
import { useCommonHashtag } from '../topic/use-common-hashtag.ts';
import { LeadersPanel } from './leaders-panel.tsx';
import { SourcesPanel } from './sources-panel.tsx';
import { MAP_HASHTAGS, TopicMap } from './topic-map.tsx';

export function OverviewView() {
  const summary = useAnalysis<SummaryReport>('/summary');
  const isEmpty = useAnswer<SummaryReport>('/summary').data?.results.length === 0;
  const { isKnown, hasHashtags, busiest } = useCommonHashtag();
  const { run, report } = useShared(collecting);
  const mayWrite = useMayWrite();
  const totals = summary.data?.totals;
  if (isEmpty) {
    return (
      <>
        <PageHeader
          title="Overview"
          lead={`Nothing yet. ${mayWrite ? 'Collect posts from a network, or import a file.' : 'This study holds no data.'}`}
        />
        {mayWrite && (
          <div class="columns even">
            <CollectPanel />
            <ImportPanel />
          </div>
        )}
      </>
    );
  }
  return (
    <>
      <PageHeader
        title="Overview"
        lead="What is loaded, and what it is about. Choose a topic, or search for one, to see who leads it."
        drawing={hasHashtags ? topicMapDrawing(MAP_HASHTAGS) : undefined}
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
      {(run || report) && <CollectPanel />}
      <div class="columns">
        {isKnown ? hasHashtags ? <TopicMap /> : <ThemesPanel /> : <Loading />}
        <div class="stack">
          <SourcesPanel summary={summary} />
          {isKnown && <LeadersPanel busiest={busiest} />}
          {mayWrite && (
            <ImportPanel
              action={
                <Link to="/data" class="button quiet">
                  Collect, or undo
                </Link>
              }
            />
          )}
        </div>
      </div>
    </>
  );
}
