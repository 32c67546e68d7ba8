import { useMemo } from 'preact/hooks';
import type { AccountNetworkReport } from '../../../analyses/communities/schemas.ts';
import { counted, nameOf, shortened } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { Network } from '../../components/network/network.tsx';
import { type Picture, radiusOf } from '../../components/network/picture.ts';
import { ReportPanel } from '../../components/report-panel.tsx';
import { Setting } from '../../components/setting.tsx';
import { userAddress } from '../../lib/addresses.ts';
import { type Query, useQuery } from '../../lib/router.ts';
import { colourOfCommunity } from './colours.ts';

const ACCOUNTS = { 500: '500', 2000: '2,000', 20000: '20,000', 50000: '50,000' };
const LINKS = { 0: 'None', 3000: '3,000', 20000: '20,000' };
const USUAL = { limit: '20000', edges: '3000' };
/** Without WebGL, only this many dots are links. */
const MAJOR_DOTS = 500;

export function AccountMap({ settings }: { settings: Query }) {
  const { limit = USUAL.limit, edges = USUAL.edges, chosen } = useQuery();
  const answer = useAnalysis<AccountNetworkReport>('/communities/network', { ...settings, limit, edges });
  const picture = useMemo(() => answer.data && pictureOf(answer.data, Number(chosen)), [answer.data, chosen]);
  const controls = (
    <>
      <Setting label="Accounts drawn" name="limit" options={ACCOUNTS} usual={USUAL.limit} />
      <Setting label="Edges drawn" name="edges" options={LINKS} usual={USUAL.edges} />
    </>
  );
  return (
    <ReportPanel
      title="Account network"
      hint="A disc is a community, with its best connected accounts in the middle. Larger dots have a larger audience."
      answer={answer}
      controls={controls}
      empty="No account is linked to another in these posts."
    >
      {({ results }) =>
        picture && (
          <>
            <Network
              picture={picture}
              description={`${counted(results.length, 'account')}, coloured by community`}
            />
            <p class="legend">Zoom in for more names, and choose a dot to open its account.</p>
          </>
        )
      }
    </ReportPanel>
  );
}

/** With a chosen community, the others are grey. The largest dots come last, so that they lie on top. */
function pictureOf({ results, edges }: AccountNetworkReport, chosen: number): Picture {
  const accounts = results.toSorted((a, b) => a.audience - b.audience || a.degree - b.degree);
  const largest = accounts.at(-1)?.audience ?? 0;
  const colourOf = (community: number) => {
    if (!chosen) return colourOfCommunity(community);
    return community === chosen ? colourOfCommunity(community).replace('series-rest', 'accent') : 'edge';
  };
  const dots = accounts.map((account, at) => ({
    key: account.key,
    x: account.x,
    y: account.y,
    label: shortened(nameOf(account), 24),
    radius: radiusOf(account.audience, largest, 0.8, 8),
    colour: colourOf(account.community),
    isMinor: at < accounts.length - MAJOR_DOTS,
    to: userAddress(account),
  }));
  return { dots, edges, isCrowd: true };
}
