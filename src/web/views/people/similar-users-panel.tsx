import type { SimilarUserRow } from '../../../analyses/people/schemas.ts';
import type { Report } from '../../../analyses/report.ts';
import { counted, formatScore } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';

const DOCUMENTS = { posts: 'Posts they repost or answer', hashtags: 'Hashtags they use' };

export function SimilarUsersPanel({ route }: { route: string }) {
  const answer = useAnalysis<Report<SimilarUserRow>>(`${route}/similar`, { documents: useQuery().documents });
  return (
    <ReportPanel
      title="Similar users"
      hint="From 0 to 1. Having something rare in common counts for more."
      answer={answer}
      controls={<Setting label="Compare by" name="documents" options={DOCUMENTS} />}
      empty="Nobody has anything of this kind in common with this user."
    >
      {({ results, options }) => (
        <Ranking
          format={formatScore}
          rows={results.map((user) => ({
            key: keyOf(user),
            name: <UserLink user={user} />,
            detail: `${counted(user.sharedCount, options.documents === 'posts' ? 'post' : 'hashtag')} in common`,
            value: user.score,
          }))}
        />
      )}
    </ReportPanel>
  );
}
