import type { UrlsReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatScore, shortUrl } from '../../../output/display.ts';
import { LINK_SCORES } from '../../../output/phrases.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { DiscountNote, movement } from '../../components/discount.tsx';
import { OutsideLink } from '../../components/outside-link.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { path } from '../../lib/addresses.ts';
import { stackOf } from './parts.ts';
import { useTopicSettings } from './settings.ts';

export function UrlsPanel({ tag }: { tag: string }) {
  const { links } = useTopicSettings(tag);
  const answer = useAnswer<UrlsReport>(path`/topics/${tag}/urls`, links);
  const controls = (
    <>
      <Setting label="Group by" name="group" options={{ url: 'Link', page: 'Page', domain: 'Domain' }} />
      <Setting label="Score" name="by" options={{ mean: 'Average post', total: 'All posts' }} />
    </>
  );
  return (
    <ReportPanel
      title="Top links"
      class="long-names"
      hint={LINK_SCORES[links.by ?? 'mean']}
      answer={answer}
      controls={controls}
      empty="No post on this topic holds a link."
    >
      {({ results, discounted }) => (
        <>
          <DiscountNote discounted={discounted} />
          <Ranking
            format={formatScore}
            rows={results.map(({ url, shortener, score, parts, posts, likes, reposts, moved, topPosts }) => ({
              key: url,
              name: (
                <OutsideLink url={url}>
                  {shortUrl(url)}
                  {shortener && ' (link shortener)'}
                </OutsideLink>
              ),
              detail:
                movement(moved) +
                [counted(posts, 'post'), counted(reposts, 'repost'), counted(likes, 'like')].join(' · '),
              value: score,
              parts: stackOf(parts),
              posts: topPosts,
            }))}
          />
        </>
      )}
    </ReportPanel>
  );
}
