import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatScore } from '../../../output/display.ts';
import { METHODS } from '../../../output/phrases.ts';
import type { Answer } from '../../api/use-answer.ts';
import { MoreButton } from '../../components/more-button.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';
import { stackOf } from './parts.ts';

export function InfluencersPanel({ answer }: { answer: Answer<InfluencersReport> }) {
  const { method = 'topic' } = useQuery();
  return (
    <ReportPanel
      title="Influencers"
      hint={METHODS[method]?.about}
      answer={answer}
      empty="Nobody posted on this topic with these settings."
    >
      {({ results, options }) => (
        <>
          <Ranking
            format={formatScore}
            rows={results.map((user) => ({
              key: keyOf(user),
              name: <UserLink user={user} />,
              detail: `${counted(user.posts, 'post')} · ${counted(user.followers, 'follower')}`,
              value: user.score,
              parts: stackOf(user.parts),
              posts: user.topPosts,
            }))}
          />
          <MoreButton name="limit" shown={results.length} asked={Number(options.limit)} />
        </>
      )}
    </ReportPanel>
  );
}
