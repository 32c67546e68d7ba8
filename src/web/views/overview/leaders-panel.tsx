import type { HashtagsReport, InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { formatScore } from '../../../output/display.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf, path } from '../../lib/addresses.ts';

/** A first answer, on the most used hashtag. */
export function LeadersPanel() {
  const busiest = useAnswer<HashtagsReport>('/hashtags', { limit: 1 }).data?.results[0];
  const route = busiest && path`/topics/${busiest.hashtag}/influencers`;
  const answer = useAnswer<InfluencersReport>(route, { limit: 5, evidence: 0 });
  if (!busiest) return null;
  return (
    <ReportPanel
      title="Leading voices"
      hint={
        <>
          On <HashtagLink {...busiest} />, the most used hashtag.
        </>
      }
      answer={answer}
      empty="Its posts have no known authors."
      hidesWarnings
    >
      {({ results }) => (
        <Ranking
          format={formatScore}
          rows={results.map((user) => ({
            key: keyOf(user),
            name: <UserLink user={user} />,
            value: user.score,
          }))}
        />
      )}
    </ReportPanel>
  );
}
