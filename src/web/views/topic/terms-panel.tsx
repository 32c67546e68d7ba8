import type { TermsReport } from '../../../analyses/terms/schemas.ts';
import { counted, formatScore } from '../../../output/display.ts';
import { ABOUT_TERMS } from '../../../output/phrases.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { TermLink } from '../../components/chips.tsx';
import { Ranking } from '../../components/ranking.tsx';
import { ReportPanel } from '../../components/report-panel.tsx';
import { path } from '../../lib/addresses.ts';
import { useTopicSettings } from './settings.ts';

/** `topic` is the address's `tag`, with its # if it is a hashtag. */
export function TermsPanel({ tag, topic }: { tag: string; topic: string }) {
  const answer = useAnswer<TermsReport>(path`/topics/${topic}/terms`, useTopicSettings(tag).filter);
  return (
    <ReportPanel title="Terms" hint={ABOUT_TERMS} answer={answer} empty="No term stands out.">
      {({ results }) => (
        <Ranking
          format={formatScore}
          rows={results.map(({ term, posts, accounts, score }) => ({
            key: term,
            name: <TermLink term={term} />,
            detail: `${counted(posts, 'post')} · ${counted(accounts, 'account')}`,
            value: score,
          }))}
        />
      )}
    </ReportPanel>
  );
}
