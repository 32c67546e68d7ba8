import type { CommunitiesReport } from '../../../analyses/communities/schemas.ts';
import { counted } from '../../../output/display.ts';
import { aboutCommunities } from '../../../output/phrases.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { PageHeader } from '../../components/page-header.tsx';
import { Setting } from '../../components/setting.tsx';
import { Switch } from '../../components/switch.tsx';
import { communitiesDrawing } from '../../lib/drawings.ts';
import { useQuery } from '../../lib/router.ts';
import { AccountMap } from './account-map.tsx';
import { BrokersPanel } from './brokers-panel.tsx';
import { CommunityList } from './community-list.tsx';
import { PolarizationPanel } from './polarization-panel.tsx';

const OVER = { '': 'Automatic', reposts: 'Reposts', interactions: 'All interactions' };
const RESOLUTIONS = { '0.5': 'Fewer and larger', '1.0': 'Usual', '2.0': 'More and smaller' };

export function CommunitiesView() {
  const { over, resolution, polarization, communities = '8' } = useQuery();
  const settings = { over, resolution };
  const answer = useAnalysis<CommunitiesReport>('/communities', {
    ...settings,
    limit: communities,
    leaders: 3,
    terms: 6,
  });
  const { data } = answer;
  return (
    <>
      <PageHeader title="Communities" lead={data && describe(data)} drawing={communitiesDrawing()} />
      <div class="controls toolbar">
        <Setting label="Linked by" name="over" options={OVER} />
        <Setting label="Size" name="resolution" options={RESOLUTIONS} usual="1.0" />
        <Switch label="Measure polarization" name="polarization" value="true" />
      </div>
      {polarization === 'true' && <PolarizationPanel settings={settings} />}
      <div class="columns">
        <div class="stack">
          <AccountMap settings={settings} />
          <BrokersPanel brokers={data?.brokers ?? []} />
        </div>
        <CommunityList answer={answer} />
      </div>
    </>
  );
}

function describe({ network: { accounts, communities }, modularity, options }: CommunitiesReport): string {
  const found = `${counted(accounts, 'account')} form ${counted(communities, 'community', 'communities')}, with a modularity of ${modularity.toFixed(2)}.`;
  return `${aboutCommunities(options.over)} ${communities > 0 ? found : ''}`;
}
