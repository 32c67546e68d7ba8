import type { ThemesReport } from '../../../analyses/themes/schemas.ts';
import { counted } from '../../../output/display.ts';
import { useAnalysis } from '../../api/use-answer.ts';
import { TermChips } from '../../components/chips.tsx';
import { Link } from '../../components/link.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { searchAddress, topicAddress } from '../../lib/addresses.ts';
import { useFilter } from '../../lib/router.ts';

const TERMS_IN_NAME = 3;
const TERMS_SHOWN = 10;

export function ThemesPanel() {
  const { match } = useFilter();
  const answer = useAnalysis<ThemesReport>('/themes', { evidence: 0 });
  // A theme of filtered posts opens within that filter.
  const addressOf = match ? topicAddress : searchAddress;
  return (
    <ReportPanel
      title="Themes"
      hint="The posts, divided by their words. A theme opens as a query that comes close to it."
      answer={answer}
      empty="There are too few posts with words to find themes."
    >
      {({ results }) => (
        <ul class="rows">
          {results.map(({ id, terms, posts, accounts, query }) => {
            const name = terms.slice(0, TERMS_IN_NAME).join(', ') || 'Other posts';
            return (
              <li key={id} class="topic-group">
                <h3>{query ? <Link to={addressOf(query)}>{name}</Link> : name}</h3>
                <small>
                  {counted(posts, 'post')} · {counted(accounts, 'account')}
                </small>
                <TermChips terms={terms.slice(TERMS_IN_NAME, TERMS_SHOWN)} />
              </li>
            );
          })}
        </ul>
      )}
    </ReportPanel>
  );
}
