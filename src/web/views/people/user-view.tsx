import type { ProfileReport } from '../../../analyses/overview/schemas.ts';
import { counted, nameOf, platformName } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Failure } from '../../components/failure.tsx';
import { Loading } from '../../components/loading.tsx';
import { PageHeader } from '../../components/page-header.tsx';
import { Panel } from '../../components/panel.tsx';
import { PostList } from '../../components/post-list.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { audienceDrawing } from '../../lib/drawings.ts';
import { ReachPanel } from './reach-panel.tsx';
import { SimilarUsersPanel } from './similar-users-panel.tsx';
import { SuggestionsPanel } from './suggestions-panel.tsx';
import { useAudience } from './use-audience.ts';
import { UserTopicsPanel } from './user-topics-panel.tsx';

export function UserView({ user }: { user: string }) {
  const route = path`/users/${user}`;
  const profile = useAnalysis<ProfileReport>(route, { limit: 6 });
  const audience = useAudience();
  const { data, error, retry } = profile;
  if (!data) {
    return (
      <>
        <PageHeader title={error ? user : 'User'} />
        {error ? <Failure error={error} retry={retry} /> : <Loading />}
      </>
    );
  }
  return (
    <>
      <PageHeader
        title={nameOf(data.user)}
        lead={describe(data.user)}
        drawing={audienceDrawing([keyOf(data.user)], audience.over)}
      />
      <div class="columns even">
        <div class="stack">
          <ReachPanel route={route} audience={audience} />
          <SimilarUsersPanel route={route} />
          <SuggestionsPanel route={route} />
        </div>
        <div class="stack">
          <UserTopicsPanel profile={profile} />
          <Panel title="Best received posts">
            {data.topPosts.length > 0 ? (
              <PostList posts={data.topPosts} />
            ) : (
              <p class="empty">The data holds no posts of this user’s own.</p>
            )}
          </Panel>
        </div>
      </div>
    </>
  );
}

function describe({ name, platform, followers, storedPosts }: ProfileReport['user']): string {
  const facts = [
    name,
    platformName(platform),
    followers !== null && counted(followers, 'follower'),
    `${counted(storedPosts, 'post')} in the data`,
  ];
  return facts.filter(Boolean).join(' · ');
}
