import { ApiError } from '../api/client.ts';
import { Message } from './message.tsx';
import { NearMatches } from './near-matches.tsx';

export function Failure({ error, retry }: { error: Error; retry?: () => void }) {
  const isUnknown = error instanceof ApiError && error.status === 404;
  const mayPass = !(error instanceof ApiError) || error.isPassing;
  // A wrong query is shown again, over a line that points at the mistake.
  const [, words = error.message, pointer] = /^(.*)\n( {2}.*\n +\^)$/.exec(error.message) ?? [];
  return (
    <div class="failure" role="alert">
      <div>
        <p>{isUnknown ? <NearMatches text={words} /> : <Message text={words} />}</p>
        {pointer && <pre>{pointer}</pre>}
      </div>
      {retry && mayPass && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
