import type { PostsReport } from '../../../analyses/posts/schemas.ts';
import { counted, formatCount } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { MoreButton } from '../../components/more-button.tsx';
import { PostList } from '../../components/post-list.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { useQuery } from '../../lib/router.ts';

const ORDERS = { engagement: 'Best received', newest: 'Newest', oldest: 'Oldest' };

export function PostsPanel({ match }: { match: string }) {
  const { order, posts = '5' } = useQuery();
  const answer = useAnalysis<PostsReport>('/posts', { match, by: order, limit: posts });
  const { data } = answer;
  return (
    <ReportPanel
      title="Posts"
      hint={data && `${formatCount(data.results.length)} of ${counted(data.total, 'original post')}.`}
      answer={answer}
      controls={<Setting label="Order" name="order" options={ORDERS} />}
      empty="No original post passes the filter."
    >
      {({ results, total }) => (
        <>
          <PostList posts={results} />
          {results.length < total && <MoreButton name="posts" shown={results.length} asked={Number(posts)} />}
        </>
      )}
    </ReportPanel>
  );
}
