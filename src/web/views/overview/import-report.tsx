import type { ImportReply } from '../../../http/endpoints/web-schemas.ts';
import { counted } from '../../../output/display.ts';
import { Warnings } from '../../components/warnings.tsx';

export function ImportReport({ reply }: { reply: ImportReply }) {
  const { posts, users, hashtags, follows, files, warnings } = reply;
  const found = Object.entries({ post: posts, user: users, hashtag: hashtags, follow: follows })
    .filter(([, count]) => count > 0)
    .map(([name, count]) => counted(count, name));
  return (
    <div class="import-report">
      <strong>Imported {new Intl.ListFormat('en-GB').format(found) || 'nothing'}</strong>
      {files.map(({ file, format, rows, skipped, problems, notes, warnings }) => (
        <div key={file}>
          <p>
            {file}: {counted(rows, 'row')} of {format}
            {skipped > 0 && `, ${counted(skipped, 'row')} skipped`}
          </p>
          {notes.length > 0 && <small>{notes.join('; ')}</small>}
          <Warnings
            warnings={[...problems.map(({ line, cause }) => `Line ${line}: ${cause}`), ...warnings]}
          />
        </div>
      ))}
      <Warnings warnings={warnings} />
    </div>
  );
}
