import type { ProfileReport } from '../../../analyses/overview/schemas.ts';
import { counted, formatCount } from '../../../output/display.ts';
import type { Answer } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';

export function UserTopicsPanel({ profile }: { profile: Answer<ProfileReport> }) {
  return (
    <ReportPanel
      title="Topics"
      hint="The hashtags of this user’s own posts, by number of posts."
      answer={profile}
      empty="This user has posted no hashtags."
    >
      {({ results }) => (
        <Ranking
          format={formatCount}
          rows={results.map(({ hashtag, label, posts, likes, reposts }) => ({
            key: hashtag,
            name: <HashtagLink hashtag={hashtag} label={label} />,
            detail: `${counted(reposts, 'repost')} · ${counted(likes, 'like')}`,
            value: posts,
          }))}
        />
      )}
    </ReportPanel>
  );
}
