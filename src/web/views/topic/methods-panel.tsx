import type { InfluencersReport } from '../../../analyses/topics/schemas.ts';
import { METHODS } from '../../../output/phrases.ts';
import { type Answer, useAnswer } from '../../api/use-answer.ts';
import { Loading } from '../../components/loading.tsx';
import { Panel } from '../../components/panel.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { Warnings } from '../../components/warnings.tsx';
import { keyOf } from '../../lib/addresses.ts';
import { useQuery } from '../../lib/router.ts';
import { influenceOf } from './settings.ts';

const DEEPEST_RANK = 500;
const SHOWN_USERS = 10;

export function MethodsPanel({ route, leaders }: { route: string; leaders: Answer<InfluencersReport> }) {
  const settings = { ...influenceOf(useQuery()), limit: DEEPEST_RANK, evidence: 0 };
  const columns = Object.entries(METHODS).map(([method, wording]) => ({
    ...wording,
    // The methods are a constant, so the hooks always run in the same order.
    answer: useAnswer<InfluencersReport>(route, { ...settings, method }),
  }));
  const users = leaders.data?.results.slice(0, SHOWN_USERS);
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
      <Warnings
        warnings={columns.flatMap(({ name, answer: { error } }) =>
          error ? `${name}: ${error.message}` : [],
        )}
      />
    </Panel>
  );
}

function showRank(user: string, { data, isLoading }: Answer<InfluencersReport>) {
  if (!data) return isLoading ? '…' : '';
  const rank = data.results.findIndex((row) => keyOf(row) === user) + 1;
  return rank === 0 ? '–' : <span data-tier={rank <= 3 ? 'top' : rank <= 10 ? 'high' : 'low'}>{rank}</span>;
}
