import type { SimilarHashtagsReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatScore } from '../../../output/display.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { HashtagLink } from '../../components/hashtag-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { path } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';
import { useTopicSettings } from './settings.ts';

export function NeighboursPanel({ tag }: { tag: string }) {
  const query = useQuery();
  const limit = Math.max(10, Number(query.neighbours) || 0);
  const answer = useAnswer<SimilarHashtagsReport>(path`/hashtags/${tag}/similar`, {
    ...useTopicSettings(tag).similarity,
    limit,
  });
  return (
    <ReportPanel
      title="Similar hashtags"
      hint="From 0 to 1, by the authors and links they share."
      answer={answer}
      empty="No other hashtag shares enough authors with this one."
    >
      {({ results, options }) => (
        <Ranking
          format={formatScore}
          rows={results.map(({ hashtag, label, score, userScore, sharedUsers, sharedUrls, topPosts }) => {
            const byAuthors = Number(options.userWeight) * userScore;
            return {
              key: hashtag,
              name: <HashtagLink hashtag={hashtag} label={label} />,
              detail: `${counted(sharedUsers, 'author')} · ${counted(sharedUrls, 'link')}`,
              value: score,
              parts: [
                { name: 'Authors', value: byAuthors, colour: 'series-4' },
                { name: 'Links', value: Math.max(0, score - byAuthors), colour: 'series-rest' },
              ],
              posts: topPosts,
            };
          })}
        />
      )}
    </ReportPanel>
  );
}
