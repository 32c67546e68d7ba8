import type { ImportReply } from '../../../http/endpoints/web-schemas.ts';
import { counted } from '../../../output/display.ts';
import type { FileReport } from '../../../sources/files/report.ts';
import { Warnings } from '../../components/warnings.tsx';
import { countsText } from './counts.ts';

export function ImportReport({ reply }: { reply: ImportReply }) {
  return (
    <div class="import-report">
      <strong>Imported {countsText(reply)}</strong>
      {reply.files.map((file) => (
        <FileAccount key={file.file} report={file} />
      ))}
      <Warnings warnings={reply.warnings} />
    </div>
  );
}

/** What became of a file's rows. */
export function FileAccount({ report }: { report: FileReport }) {
  const { file, format, rows, skipped, problems, notes, warnings } = report;
  return (
    <div>
      <p>
        {file}: {counted(rows, 'row')} of {format}
        {skipped > 0 && `, ${counted(skipped, 'row')} skipped`}
      </p>
      {notes.length > 0 && <small>{notes.join('; ')}</small>}
      <Warnings warnings={[...problems.map(({ line, cause }) => `Line ${line}: ${cause}`), ...warnings]} />
    </div>
  );
}
