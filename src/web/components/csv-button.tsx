import { useState } from 'preact/hooks';
import { download } from '../api/client.ts';
import { Icon } from './icon.tsx';

export function CsvButton({ url, title }: { url: string; title: string }) {
  const [problem, setProblem] = useState<string>();

  function save() {
    setProblem(undefined);
    download(`${url}${url.includes('?') ? '&' : '?'}format=csv`, title, 'csv').catch((error) =>
      setProblem(error.message),
    );
  }

  return (
    <button
      type="button"
      class="quiet"
      aria-label={`Download “${title}” as CSV`}
      title={problem ?? 'Download as CSV'}
      onClick={save}
    >
      <Icon name="download" />
      {problem ? <span role="alert">Failed</span> : 'CSV'}
    </button>
  );
}
