import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { METHODS } from '../../../output/phrases.ts';
import { type Answer, useAnswer } from '../../api/use-answer.ts';
import { Loading } from '../../components/loading.tsx';
import { Panel } from '../../components/panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { Warnings } from '../../components/warnings.tsx';
import { keyOf, path } from '../../lib/addresses.ts';
import { useTopicSettings } from './settings.ts';

const DEEPEST_RANK = 500;
const SHOWN_USERS = 10;

export function MethodsPanel({ tag, leaders }: { tag: string; leaders: Answer<InfluencersReport> }) {
  const settings = { ...useTopicSettings(tag).leaders, limit: DEEPEST_RANK, evidence: 0 };
  const columns = Object.entries(METHODS).map(([method, wording]) => ({
    ...wording,
    // The methods are a constant, so the hooks always run in the same order.
    answer: useAnswer<InfluencersReport>(path`/topics/${tag}/influencers`, { ...settings, method }),
  }));
  const users = leaders.data?.results.slice(0, SHOWN_USERS);
  const warnings = columns.flatMap(({ name, answer: { data, error } }) =>
    (error ? [error.message] : (data?.warnings ?? []))
      .filter((warning) => !leaders.data?.warnings.includes(warning))
      .map((warning) => `${name}: ${warning}`),
  );
  return (
    <Panel
      title="The same users by other methods"
      hint={`Their rank under each. A dash means not in its first ${DEEPEST_RANK}.`}
      isBusy={leaders.isLoading || columns.some(({ answer }) => answer.isLoading)}
    >
      {leaders.isLoading && !users && <Loading />}
      {!leaders.isLoading && !users?.length && <p class="empty">There is nobody to compare.</p>}
      {users?.length ? (
        <div class="scrolls">
          <table class="methods">
            <thead>
              <tr>
                <th scope="col">User</th>
                {columns.map(({ name, about }) => (
                  <th key={name} scope="col" title={about}>
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {users.map((user) => (
                <tr key={keyOf(user)}>
                  <th scope="row" class="clipped">
                    <UserLink user={user} />
                  </th>
                  {columns.map(({ name, answer }) => (
                    <td key={name}>{showRank(keyOf(user), answer)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : null}
      <Warnings warnings={warnings} />
    </Panel>
  );
}

function showRank(user: string, { data, isLoading }: Answer<InfluencersReport>) {
  if (!data) return isLoading ? '…' : '';
  const rank = data.results.findIndex((row) => keyOf(row) === user) + 1;
  return rank === 0 ? '–' : <span data-tier={rank <= 3 ? 'top' : rank <= 10 ? 'high' : 'low'}>{rank}</span>;
}
