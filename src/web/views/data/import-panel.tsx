import type { ImportReply } from '../../../http/endpoints/web-schemas.ts';
import type { Parameters } from '../../api/client.ts';
import { importFile } from '../../api/uploads.ts';
import { Failure } from '../../components/failure.tsx';
import { Panel, type PanelProps } from '../../components/panel.tsx';
import { Shared, useShared } from '../../lib/shared.ts';
import { DropZone } from './drop-zone.tsx';
import { ImportDialog } from './import-dialog.tsx';
import { ImportReport } from './import-report.tsx';

interface State {
  /** Dropped, and still to be looked at. */
  waiting: File[];
  /** The name of the file that is being stored. */
  storing?: string;
  outcomes: { id: number; reply?: ImportReply; error?: Error }[];
}

/** Outside the panel, as the first import turns an empty study's overview into another page. */
const state = new Shared<State>({ waiting: [], outcomes: [] });
const update = (changes: Partial<State>) => state.set({ ...state.value, ...changes });

async function store(count: number, reading: Parameters): Promise<void> {
  for (const file of state.value.waiting.slice(0, count)) {
    update({ storing: file.name, waiting: state.value.waiting.slice(1) });
    const id = state.value.outcomes.length;
    const outcome = await importFile(file, reading).then(
      (reply) => ({ id, reply }),
      (error) => ({ id, error }),
    );
    update({ outcomes: [...state.value.outcomes, outcome] });
  }
  update({ storing: undefined });
}

export function ImportPanel({ action }: Pick<PanelProps, 'action'>) {
  const { waiting, storing, outcomes } = useShared(state);
  return (
    <Panel
      title="Add data"
      action={action}
      hint="Exports from X, Bluesky, Mastodon or Reddit; tables; follow lists."
    >
      <DropZone reading={storing} onFiles={(files) => update({ waiting: files, outcomes: [] })} />
      {waiting.length > 0 && !storing && (
        <ImportDialog
          key={waiting.length}
          file={waiting[0]}
          others={waiting.length - 1}
          onImport={store}
          onSkip={(count) => update({ waiting: waiting.slice(count) })}
        />
      )}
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
