import type { CommunitiesReport } from '../../../analyses/communities/schemas.ts';
import { counted, formatShare } from '../../../output/display.ts';
import { Panel } from '../../components/panel.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { UserLink } from '../../components/user-link.tsx';
import { keyOf } from '../../lib/addresses.ts';

export function BrokersPanel({ brokers }: { brokers: CommunitiesReport['brokers'] }) {
  if (brokers.length === 0) return null;
  return (
    <Panel
      title="Brokers"
      hint="By their share of the shortest paths between accounts of different communities."
    >
      <Ranking
        format={formatShare}
        rows={brokers.map((user) => ({
          key: keyOf(user),
          name: <UserLink user={user} />,
          detail: `in community ${user.community}, linked to ${counted(user.bridges.length, 'other')}`,
          value: user.betweenness,
        }))}
      />
    </Panel>
  );
}
