import { useState } from 'preact/hooks';
import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { ApiError } from '../../api/client.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { Failure } from '../../components/failure.tsx';
import { Link } from '../../components/link.tsx';
import { Loading } from '../../components/loading.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { keyOf, matching, path } from '../../lib/addresses.ts';
import { topicDrawing } from '../../lib/drawings.ts';
import { InfluencersPanel } from './influencers-panel.tsx';
import { MethodsPanel } from './methods-panel.tsx';
import { NeighboursPanel } from './neighbours-panel.tsx';
import { PostsPanel } from './posts-panel.tsx';
import { ReportButton } from './report-button.tsx';
import { postsQuery, useTopicSettings } from './settings.ts';
import { TermsPanel } from './terms-panel.tsx';
import { TimelinePanel } from './timeline-panel.tsx';
import { TopicControls } from './topic-controls.tsx';
import { TopicNetwork } from './topic-network.tsx';
import { UrlsPanel } from './urls-panel.tsx';

const ABOUT_HASHTAG =
  'Its influencers and links also count the hashtags most like it, each half as much as the one before.';

export function TopicView({ tag }: { tag: string }) {
  const { filter, leaders } = useTopicSettings(tag);
  const answer = useAnswer<InfluencersReport>(path`/topics/${tag}/influencers`, leaders);
  const { data, error, retry } = answer;
  const [problem, setProblem] = useState<Error>();
  const isUnknown = error instanceof ApiError && error.status === 404;
  const isHashtag = data !== undefined && data.query === undefined;
  const match = data && postsQuery(data, filter);
  const lead = match && (
    <>
      {isHashtag ? ABOUT_HASHTAG : 'The posts that match this query.'} See its{' '}
      <Link to={matching('/communities', match)}>communities</Link>, who{' '}
      <Link to={matching('/coordination', match)}>acted together</Link>, and{' '}
      <Link to={matching('/cascades', match)}>what spread</Link>.
    </>
  );
  const hashtags = data?.topic.map(({ hashtag }) => hashtag) ?? [];
  return (
    <>
      <PageHeader
        title={isHashtag ? `#${data.topic[0].label}` : tag}
        lead={lead}
        action={data && <ReportButton tag={tag} onProblem={setProblem} />}
        drawing={
          isHashtag
            ? topicDrawing(hashtags, data.results.slice(0, 10).map(keyOf), filter.since, filter.until)
            : undefined
        }
      />
      {problem && <Failure error={problem} />}
      {match && <TimelinePanel match={match} />}
      {(data || (error && !isUnknown)) && (
        <TopicControls weights={data?.options.weights} isHashtag={isHashtag} />
      )}
      {error && <Failure error={error} retry={retry} />}
      {!data && !error && <Loading />}
      {match && (
        <>
          <div class="columns">
            <InfluencersPanel answer={answer} />
            {isHashtag ? <NeighboursPanel tag={tag} /> : <TermsPanel tag={tag} topic={tag} />}
          </div>
          <div class={isHashtag ? 'columns' : undefined}>
            <PostsPanel match={match} />
            {isHashtag && <TermsPanel tag={tag} topic={`#${hashtags[0]}`} />}
          </div>
          {isHashtag && <TopicNetwork tag={tag} />}
          <div class="columns even">
            <MethodsPanel tag={tag} leaders={answer} />
            <UrlsPanel tag={tag} />
          </div>
        </>
      )}
    </>
  );
}
