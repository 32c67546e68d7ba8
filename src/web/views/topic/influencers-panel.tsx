import type { ComponentChildren } from 'preact';
import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { counted, formatScore } from '../../../output/display.ts';
import { METHODS } from '../../../output/phrases.ts';
import type { Answer } from '../../api/use-answer.ts';
import { DiscountNote, movement } from '../../components/discount.tsx';
import { MoreButton } from '../../components/more-button.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';
import { stackOf } from './parts.ts';

interface Props {
  answer: Answer<InfluencersReport>;
  /** In place of what the method does. */
  hint?: string;
  controls?: ComponentChildren;
}

export function InfluencersPanel({ answer, hint, controls }: Props) {
  const { method = 'topic' } = useQuery();
  return (
    <ReportPanel
      title="Influencers"
      hint={hint ?? METHODS[method]?.about}
      controls={controls}
      answer={answer}
      empty="Nobody posted on this topic with these settings."
    >
      {({ results, options, discounted }) => (
        <>
          <DiscountNote discounted={discounted} />
          <Ranking
            format={formatScore}
            rows={results.map((user) => ({
              key: keyOf(user),
              name: <UserLink user={user} />,
              detail: `${movement(user.moved)}${counted(user.posts, 'post')}${user.followers > 0 ? ` · ${counted(user.followers, 'follower')}` : ''}`,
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
