import { useContext } from 'preact/hooks';
import type { SummaryReport } from '../../../analyses/overview/schemas.ts';
import { Study, useMayWrite } from '../../api/study.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { PageHeader } from '../../components/page-header.tsx';
import { SourcesPanel } from '../overview/sources-panel.tsx';
import { CollectPanel } from './collect-panel.tsx';
import { ImportPanel } from './import-panel.tsx';
import { ImportsPanel } from './imports-panel.tsx';

export function StudyView() {
  const study = useContext(Study);
  const summary = useAnswer<SummaryReport>('/summary');
  const where = study?.name
    ? `All that the study “${study.name}” holds`
    : 'All that the service holds in memory';
  return (
    <>
      <PageHeader
        title="Data"
        lead={
          study &&
          `${where}, whatever the filter.${study.readOnly ? ' You can read it, but not change it.' : ''}`
        }
      />
      {useMayWrite() && (
        <div class="columns even">
          <CollectPanel />
          <ImportPanel />
        </div>
      )}
      <div class="columns even">
        <SourcesPanel summary={summary} />
        <ImportsPanel />
      </div>
    </>
  );
}
