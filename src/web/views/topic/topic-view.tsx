import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { ApiError } from '../../api/client.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { Failure } from '../../components/failure.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { topicDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { InfluencersPanel } from './influencers-panel.tsx';
import { MethodsPanel } from './methods-panel.tsx';
import { NeighboursPanel } from './neighbours-panel.tsx';
import { influenceOf } from './settings.ts';
import { TopicControls } from './topic-controls.tsx';
import { TopicNetwork } from './topic-network.tsx';
import { UrlsPanel } from './urls-panel.tsx';

export function TopicView({ tag }: { tag: string }) {
  const query = useQuery();
  const { method, limit, since, until } = query;
  const route = path`/topics/${tag}/influencers`;
  const answer = useAnswer<InfluencersReport>(route, { ...influenceOf(query), method, limit });
  const { data, error } = answer;
  const hashtags = data?.topic.map(({ hashtag }) => hashtag) ?? [];
  const isRefused = error instanceof ApiError && !error.isPassing;
  return (
    <>
      <PageHeader
        title={`#${data?.topic[0]?.label ?? tag.replace(/^#/, '')}`}
        lead="The topic is this hashtag and its neighbours, those most like it. Each counts half as much as the one before."
        drawing={data && topicDrawing(hashtags, data.results.slice(0, 10).map(keyOf), since, until)}
      />
      <TopicControls weights={data?.options.weights} />
      {isRefused ? (
        <Failure error={error} />
      ) : (
        <>
          <div class="columns">
            <InfluencersPanel answer={answer} />
            <NeighboursPanel tag={tag} />
          </div>
          <TopicNetwork tag={tag} />
          <div class="columns even">
            <MethodsPanel route={route} leaders={answer} />
            <UrlsPanel tag={tag} />
          </div>
        </>
      )}
    </>
  );
}
