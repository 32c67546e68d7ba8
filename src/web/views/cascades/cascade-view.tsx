import type { CascadeReport } from '../../../analyses/cascades/schemas.ts';
import { counted, formatCount, nameOf } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { PageHeader } from '../../components/page-header.tsx';
import { Panel } from '../../components/panel.tsx';
import { Post } from '../../components/post.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { cascadeDrawing } from '../../lib/drawings.ts';
import { CascadeTree, MAX_DRAWN } from './cascade-tree.tsx';
import { GrowthPanel } from './growth-panel.tsx';

const SPREADERS = 8;

export function CascadeView({ post }: { post: string }) {
  const answer = useAnalysis<CascadeReport>(path`/posts/${post}/cascade`);
  const { data } = answer;
  const spreaders = (data?.results ?? [])
    .filter(({ parent, descendants }) => parent !== null && descendants > 0)
    .sort((a, b) => b.descendants - a.descendants)
    .slice(0, SPREADERS);
  const cut = data && data.size > MAX_DRAWN ? ` The first ${formatCount(MAX_DRAWN)} are drawn.` : '';
  return (
    <>
      <PageHeader
        title={data?.post.author ? `How a post by ${nameOf(data.post.author)} spread` : 'How a post spread'}
        lead={data && describe(data)}
        drawing={data && cascadeDrawing(keyOf(data.post))}
      />
      <div class="columns">
        <ReportPanel
          title="Cascade"
          hint={`A dot is an account’s first share, joined to the one that it came through.${cut}`}
          answer={answer}
          empty="Nobody shared it."
        >
          {(report) => <CascadeTree report={report} />}
        </ReportPanel>
        {data && (
          <div class="stack">
            <Panel title="The post">
              <Post post={data.post} showsTime />
            </Panel>
            <GrowthPanel report={data} />
            {spreaders.length > 0 && (
              <Panel title="Who passed it on" hint="By the shares that came through them.">
                <Ranking
                  format={formatCount}
                  rows={spreaders.map(({ id, author, descendants }) => ({
                    key: id,
                    name: <UserLink user={author} />,
                    value: descendants,
                  }))}
                />
              </Panel>
            )}
          </div>
        )}
      </div>
    </>
  );
}

function describe({ size, depth, virality }: CascadeReport): string {
  const viral =
    virality === null
      ? ''
      : ` Its virality, the mean distance between two shares, is ${virality.toFixed(2)}.`;
  return `${counted(size, 'account')}, the author included, and ${counted(depth, 'step')} deep.${viral}`;
}
