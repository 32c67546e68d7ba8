import type { UrlsReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatScore, shortUrl } from '../../../output/display.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { OutsideLink } from '../../components/outside-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { path } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';
import { stackOf } from './parts.ts';
import { topicOf } from './settings.ts';

export function UrlsPanel({ tag }: { tag: string }) {
  const answer = useAnswer<UrlsReport>(path`/topics/${tag}/urls`, topicOf(useQuery()));
  return (
    <ReportPanel
      title="Top links"
      class="long-names"
      hint="By the reposts and likes of an average post that carries the link."
      answer={answer}
      empty="No post on this topic holds a link."
      hidesWarnings
    >
      {({ results }) => (
        <Ranking
          format={formatScore}
          rows={results.map(({ url, score, parts, posts, likes, reposts, topPosts }) => ({
            key: url,
            name: <OutsideLink url={url}>{shortUrl(url)}</OutsideLink>,
            detail: [counted(posts, 'post'), counted(reposts, 'repost'), counted(likes, 'like')].join(' · '),
            value: score,
            parts: stackOf(parts),
            posts: topPosts,
          }))}
        />
      )}
    </ReportPanel>
  );
}
