import type { HashtagsReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatCount } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Loading } from '../../components/loading.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { topicMapDrawing } from '../../lib/drawings.ts';
import { setQuery, useQuery } from '../../lib/router.ts';
import { MAP_HASHTAGS } from '../overview/topic-map.tsx';
import { GroupsPanel } from './groups-panel.tsx';
import { ThemesPanel } from './themes-panel.tsx';
import { useCommonHashtag } from './use-common-hashtag.ts';

export function TopicsView() {
  const { query = '', by } = useQuery();
  const { hasHashtags, isKnown } = useCommonHashtag();
  const usual = hasHashtags ? 'hashtags' : 'words';
  const hashtags = useAnalysis<HashtagsReport>('/hashtags', { query, limit: 14 });
  const search = (
    <input
      type="search"
      aria-label="Search the hashtags"
      placeholder="Search the hashtags"
      maxLength={200}
      value={query}
      onInput={(event) => setQuery({ query: event.currentTarget.value })}
    />
  );
  return (
    <>
      <PageHeader
        title="Topics"
        lead="Choose one, or search for any words, to see the people and links that lead it."
        drawing={topicMapDrawing(MAP_HASHTAGS)}
      />
      <div class="controls toolbar">
        <Setting
          label="Group by"
          name="by"
          options={{ hashtags: 'Hashtags', words: 'Words' }}
          usual={usual}
        />
      </div>
      <div class="columns">
        {isKnown ? (by ?? usual) === 'words' ? <ThemesPanel /> : <GroupsPanel /> : <Loading />}
        <ReportPanel
          title="Hashtags"
          hint="By original posts; reposts do not count."
          answer={hashtags}
          controls={search}
          empty={query ? 'No hashtag is spelt like that.' : 'The data has no hashtags.'}
        >
          {({ results }) => (
            <Ranking
              format={formatCount}
              rows={results.map(({ hashtag, label, posts, authors }) => ({
                key: hashtag,
                name: <HashtagLink hashtag={hashtag} label={label} />,
                detail: counted(authors, 'author'),
                value: posts,
              }))}
            />
          )}
        </ReportPanel>
      </div>
    </>
  );
}
