import { ApiError } from '../api/client.ts';
import { Message } from './message.tsx';

export function Failure({ error, retry }: { error: Error; retry?: () => void }) {
  const mayPass = !(error instanceof ApiError) || error.isPassing;
  return (
    <div class="failure" role="alert">
      <p>
        <Message text={error.message} />
      </p>
      {retry && mayPass && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
