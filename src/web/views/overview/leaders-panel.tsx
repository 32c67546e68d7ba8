import type { HashtagsReport, InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { formatScore } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { ALL_POSTS } from '../topic/settings.ts';

/** A first answer: on the most used hashtag, or without one on all posts. */
export function LeadersPanel({ busiest }: { busiest?: HashtagsReport['results'][number] }) {
  const route = path`/topics/${busiest?.hashtag ?? ALL_POSTS}/influencers`;
  const answer = useAnalysis<InfluencersReport>(route, { limit: 5, evidence: 0 });
  const hint = busiest ? (
    <>
      On <HashtagLink {...busiest} />, the most used hashtag.
    </>
  ) : (
    'On all these posts.'
  );
  return (
    <ReportPanel title="Leading voices" hint={hint} answer={answer} empty="Nobody can be ranked.">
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
