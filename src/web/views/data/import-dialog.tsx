import { useEffect, useState } from 'preact/hooks';
import type { InspectReply } from '../../../http/endpoints/data-schemas.ts';
import type { Parameters } from '../../api/client.ts';
import { inspectFile } from '../../api/uploads.ts';
import { Dialog } from '../../components/dialog.tsx';
import { Failure } from '../../components/failure.tsx';
import { Loading } from '../../components/loading.tsx';
import type { Query } from '../../lib/router.ts';
import { ColumnsTable } from './columns-table.tsx';
import { countsText } from './counts.ts';
import { FileAccount } from './import-report.tsx';
import { ReadingControls } from './reading-controls.tsx';
import { SamplePosts } from './sample-posts.tsx';

interface Props {
  file: File;
  /** How many files wait behind it. */
  others: number;
  /** Both take the number of files, this one first. */
  onImport(count: number, reading: Parameters): void;
  onSkip(count: number): void;
}

/** Shows how a file is understood, and lets that be changed, before anything is stored. */
export function ImportDialog({ file, others, onImport, onSkip }: Props) {
  const [settings, setSettings] = useState<Query>({});
  const [chosen, setChosen] = useState(new Map<string, string>());
  const reading = { ...settings, map: Array.from(chosen, ([column, field]) => `${field}=${column}`).join() };
  const question = JSON.stringify(reading);
  const [last, setLast] = useState<{ question?: string; reply?: InspectReply; error?: Error }>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    inspectFile(file, reading, signal).then(
      (reply) => signal.aborted || setLast({ question, reply }),
      (error) => signal.aborted || setLast(({ reply }) => ({ question, reply, error })),
    );
    return () => controller.abort();
  }, [file, question]);

  /** A field has one column, so it is taken from any other. */
  function assign(column: string, field: string) {
    const kept = [...chosen].filter(([, other]) => other !== field || field === 'unused');
    setChosen(new Map([...kept, [column, field]]));
  }

  const { reply } = last;
  const isLoading = last.question !== question;
  const error = last.error ?? (reply?.error ? new Error(reply.error) : undefined);
  const isReady = !isLoading && !error;
  const tables = [
    ...new Map(
      reply?.files.flatMap(({ columns }) =>
        columns ? [[columns.map(({ name }) => name).join(), columns]] : [],
      ),
    ),
  ];
  return (
    <Dialog title={`Import ${file.name}?`} onClose={() => onSkip(others + 1)}>
      <div class="review" aria-busy={isLoading}>
        {!reply && !error && <Loading />}
        {error && <Failure error={error} />}
        {reply && (
          <>
            <div class="import-report">
              {reply.files.map((report) => (
                <FileAccount key={report.file} report={report} />
              ))}
            </div>
            <ReadingControls
              files={reply.files}
              settings={settings}
              onChange={(change) => setSettings({ ...settings, ...change })}
            />
            {tables.map(([names, columns]) => (
              <ColumnsTable
                key={names}
                columns={columns}
                fields={reply.fields}
                chosen={isLoading ? chosen : undefined}
                onAssign={assign}
              />
            ))}
            <SamplePosts files={reply.files} />
          </>
        )}
      </div>
      <p class="hint" role="status">
        {isLoading ? 'Reading it…' : reply && !error && `It holds ${countsText(reply)}.`} Nothing of it is
        stored yet.
      </p>
      <div class="actions">
        <button type="button" class="primary" disabled={!isReady} onClick={() => onImport(1, reading)}>
          Import
        </button>
        {others > 0 && (
          <button type="button" disabled={!isReady} onClick={() => onImport(others + 1, reading)}>
            Import all {others + 1} this way
          </button>
        )}
        <button type="button" onClick={() => onSkip(1)}>
          {others > 0 ? 'Skip this file' : 'Cancel'}
        </button>
      </div>
    </Dialog>
  );
}
