import type { TopicsReport } from '../../../analyses/topics/schemas.ts';
import { counted } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { useQuery } from '../../lib/router.ts';

export function GroupsPanel() {
  const { limit = '8' } = useQuery();
  const topics = useAnalysis<TopicsReport>('/topics', { limit, members: 12 });
  return (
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
  );
}
