import { useState } from 'preact/hooks';
import type { ImportsReply, UndoReply } from '../../../http/endpoints/web-schemas.ts';
import { counted, formatMinute } from '../../../output/display.ts';
import { apiUrl, write } from '../../api/client.ts';
import { useMayWrite } from '../../api/study.ts';
import { useAnswer } from '../../api/use-answer.ts';
import { Failure } from '../../components/failure.tsx';
import { Panel } from '../../components/panel.tsx';
import { Warnings } from '../../components/warnings.tsx';
import { countsText } from './counts.ts';

export function ImportsPanel() {
  const { data, error, isLoading, retry } = useAnswer<ImportsReply>('/imports');
  const mayWrite = useMayWrite();
  const [step, setStep] = useState<{ asking?: number; undoing?: number; done?: UndoReply; failure?: Error }>(
    {},
  );

  function undo(id: number) {
    setStep({ undoing: id });
    write<UndoReply>(apiUrl(`/imports/${id}`), { method: 'DELETE' }).then(
      (done) => setStep({ done }),
      (failure) => setStep({ failure }),
    );
  }

  function actionOn(id: number) {
    if (step.undoing !== undefined) return step.undoing === id && <small role="status">Undoing…</small>;
    if (step.asking !== id)
      return (
        <button type="button" onClick={() => setStep({ asking: id })}>
          Undo
        </button>
      );
    return (
      <div class="actions">
        <button type="button" class="primary" onClick={() => undo(id)}>
          Remove what only it brought
        </button>
        <button type="button" onClick={() => setStep({})}>
          Keep
        </button>
      </div>
    );
  }

  return (
    <Panel title="Imports" hint="What came in, the newest first." isBusy={isLoading}>
      {error && <Failure error={error} retry={retry} />}
      {step.failure && <Failure error={step.failure} />}
      {step.done && (
        <div class="import-report" role="status">
          <strong>Removed {countsText(step.done.removed)}</strong>
          <Warnings warnings={step.done.warnings} />
        </div>
      )}
      {data?.warnings.map((warning) => (
        <p key={warning} class="hint">
          {warning}
        </p>
      ))}
      <ul class="rows imports">
        {data?.results.toReversed().map(({ id, source, at, posts }) => (
          <li key={id}>
            <div>
              <p class="clipped" title={source}>
                {source}
              </p>
              <small>
                {counted(posts, 'post')} · {formatMinute(at)}
              </small>
            </div>
            {mayWrite && actionOn(id)}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
