import { ApiError } from '../api/client.ts';
import { Message } from './message.tsx';
import { NearMatches } from './near-matches.tsx';

export function Failure({ error, retry }: { error: Error; retry?: () => void }) {
  const isUnknown = error instanceof ApiError && error.status === 404;
  const mayPass = !(error instanceof ApiError) || error.isPassing;
  return (
    <div class="failure" role="alert">
      <p>{isUnknown ? <NearMatches text={error.message} /> : <Message text={error.message} />}</p>
      {retry && mayPass && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
