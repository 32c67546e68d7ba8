import type { RecommendationRow } from '../../../analyses/people/schemas.ts';
import type { Report } from '../../../analyses/report.ts';
import { formatCount, formatScore, nameOf } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';

export function SuggestionsPanel({ route }: { route: string }) {
  const answer = useAnalysis<Report<RecommendationRow>>(`${route}/recommendations`, { limit: 5 });
  return (
    <ReportPanel
      title="Suggestions"
      hint="Whom to mention: accounts that people with similar habits mention, and this user has not."
      answer={answer}
      empty="The data holds too few mentions to suggest anyone."
    >
      {({ results }) => {
        // A popular account's score is a count of mentions, which has no place on the others' scale.
        const rows = results.filter(({ reason }) => reason === results[0].reason);
        return (
          <Ranking
            format={rows[0].reason === 'popular' ? formatCount : formatScore}
            rows={rows.map((user) => ({
              key: keyOf(user),
              name: <UserLink user={user} />,
              detail:
                user.reason === 'popular'
                  ? 'widely mentioned'
                  : user.because && `since they mention ${nameOf(user.because)}`,
              value: user.score,
            }))}
          />
        );
      }}
    </ReportPanel>
  );
}
