import { useState } from 'preact/hooks';
import { ApiError, signIn } from '../api/client.ts';

export function TokenForm() {
  const [token, setToken] = useState('');
  const [problem, setProblem] = useState('');

  function submit(event: Event) {
    event.preventDefault();
    signIn(token.trim()).catch((error) =>
      setProblem(
        error instanceof ApiError && error.status !== 401 ? error.message : 'That is not the token.',
      ),
    );
  }

  return (
    <form class="panel token-form" onSubmit={submit}>
      <h1>This service needs its token</h1>
      <p class="hint">
        It is the value of <code>SWAYGRAPH_TOKEN</code> where swaygraph runs. This tab keeps it until you
        close it.
      </p>
      <label class="field">
        Token
        <input
          type="password"
          required
          pattern="[ -~¡-ÿ]+"
          value={token}
          onInput={(event) => setToken(event.currentTarget.value)}
        />
      </label>
      {problem && (
        <p class="failure" role="alert">
          {problem}
        </p>
      )}
      <button type="submit" class="primary">
        Open the dashboard
      </button>
    </form>
  );
}
