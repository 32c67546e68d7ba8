import type { ComponentChildren } from 'preact';
import type { Answer } from '../api/use-answer.ts';
import { CsvButton } from './csv-button.tsx';
import { Failure } from './failure.tsx';
import { Loading } from './loading.tsx';
import { Panel, type PanelProps } from './panel.tsx';
import { useUnsaid } from './use-unsaid.ts';
import { Warnings } from './warnings.tsx';

interface Props<Report> extends Pick<PanelProps, 'title' | 'hint' | 'class'> {
  answer: Answer<Report>;
  /** Said when there are no rows. */
  empty: string;
  controls?: ComponentChildren;
  children(report: Report): ComponentChildren;
}

/** One answer of the API in each of its states: loading, failed, empty, or with rows to show and download. */
export function ReportPanel<Report extends { results: unknown[]; warnings: string[] }>(props: Props<Report>) {
  const { answer, empty, controls, children, ...panel } = props;
  const { url, data, error, isLoading, retry } = answer;
  const warnings = useUnsaid(data?.warnings ?? []);
  const hasRows = data !== undefined && data.results.length > 0;
  return (
    <Panel {...panel} isBusy={isLoading} action={hasRows && <CsvButton url={url} title={panel.title} />}>
      {controls && <div class="controls">{controls}</div>}
      {error && <Failure error={error} retry={retry} />}
      {!data && !error && <Loading />}
      <Warnings warnings={warnings} />
      {data && <div class="panel-body">{hasRows ? children(data) : <p class="empty">{empty}</p>}</div>}
    </Panel>
  );
}
