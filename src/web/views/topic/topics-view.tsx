import type { HashtagsReport, TopicsReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatCount } from '../../../output/display.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { topicMapDrawing } from '../../lib/drawings.ts';
import { setQuery, useQuery } from '../../lib/router.ts';
import { MAP_HASHTAGS } from '../overview/topic-map.tsx';

export function TopicsView() {
  const { query = '', limit = '8' } = useQuery();
  const topics = useAnswer<TopicsReport>('/topics', { limit, members: 12 });
  const hashtags = useAnswer<HashtagsReport>('/hashtags', { query, limit: 14 });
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
        lead="Choose a hashtag to see the people and links that lead it."
        drawing={topicMapDrawing(MAP_HASHTAGS)}
      />
      <div class="columns">
        <ReportPanel
          title="Groups of hashtags"
          hint="Hashtags that the same people and links use. Each group is named for its most used one."
          answer={topics}
          empty="No groups yet. They form once two or more authors use the same hashtags."
        >
          {({ results }) => (
            <>
              <ul class="rows">
                {results.map(({ hashtag, label, size, posts, authors, hashtags: members }) => (
                  <li key={hashtag} class="topic-group">
                    <h3>
                      <HashtagLink hashtag={hashtag} label={label} />
                    </h3>
                    <small>
                      {counted(size, 'hashtag')} · {counted(posts, 'post')} · {counted(authors, 'author')}
                    </small>
                    <div class="chips">
                      {members.slice(1).map((member) => (
                        <HashtagLink key={member} hashtag={member} />
                      ))}
                    </div>
                  </li>
                ))}
              </ul>
              <MoreButton name="limit" shown={results.length} asked={Number(limit)} />
            </>
          )}
        </ReportPanel>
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
