import { useState } from 'preact/hooks';
import type { ImportReply } from '../../../http/endpoints/web-schemas.ts';
import { MAX_UPLOAD_BYTES, TOO_LARGE } from '../../../model/client-contract.ts';
import { ApiError, apiUrl, write } from '../../api/client.ts';
import { Failure } from '../../components/failure.tsx';
import { Panel } from '../../components/panel.tsx';
import { DropZone } from './drop-zone.tsx';
import { ImportReport } from './import-report.tsx';

type Outcome = { id: number; reply?: ImportReply; error?: Error };

export function ImportPanel() {
  const [outcomes, setOutcomes] = useState<Outcome[]>([]);
  const [reading, setReading] = useState<string>();

  async function importAll(files: File[]) {
    setOutcomes([]);
    for (const [id, file] of files.entries()) {
      setReading(file.name);
      const outcome = await upload(file).then(
        (reply) => ({ id, reply }),
        (error) => ({ id, error }),
      );
      setOutcomes((earlier) => [...earlier, outcome]);
    }
    setReading(undefined);
  }

  return (
    <Panel title="Add data" hint="Exports from X, Bluesky, Mastodon or Reddit; tables; follow lists.">
      <DropZone reading={reading} onFiles={importAll} />
      <div class="rows" aria-live="polite">
        {outcomes.map(({ id, reply, error }) => (
          <div key={id}>
            {reply && <ImportReport reply={reply} />}
            {error && <Failure error={error} />}
          </div>
        ))}
      </div>
    </Panel>
  );
}

async function upload(file: File): Promise<ImportReply> {
  // A browser does not show a refusal that arrives while it is still sending.
  if (file.size > MAX_UPLOAD_BYTES) throw new ApiError(413, `${file.name}: ${TOO_LARGE}`);
  const headers = { 'Content-Type': 'application/octet-stream' };
  return write(apiUrl('/import', { name: file.name }), { method: 'POST', headers, body: file });
}
