import type { CommunitiesReport } from '../../../analyses/communities/schemas.ts';
import { formatCount, listed } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { ReportPanel } from '../../components/report-panel.tsx';
import type { Query } from '../../lib/router.ts';

export function PolarizationPanel({ settings }: { settings: Query }) {
  const bare = { limit: 1, leaders: 0, terms: 0, brokers: 0 };
  const answer = useAnalysis<CommunitiesReport>('/communities', {
    ...settings,
    ...bare,
    polarization: 'true',
  });
  return (
    <ReportPanel
      title="Polarization"
      hint="How far the accounts fall into two camps, beyond what chance gives a network with as many links."
      answer={answer}
      empty="There is no network to measure."
    >
      {({ polarization: found }) =>
        found ? (
          <p>
            <strong>{found.polarized ? 'Polarized' : 'Not polarized'}.</strong> The controversy is{' '}
            {found.rwc.toFixed(2)}, and chance gives {found.expected.toFixed(2)}: an excess of{' '}
            {found.excess.toFixed(2)}. The two sides have {listed(found.sides.map(formatCount))} accounts.
          </p>
        ) : (
          <p>The network does not divide in two.</p>
        )
      }
    </ReportPanel>
  );
}
