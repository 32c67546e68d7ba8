import { useState } from 'preact/hooks';
import { downloadCsv } from '../api/client.ts';
import { Icon } from './icon.tsx';

export function CsvButton({ url, title }: { url: string; title: string }) {
  const [problem, setProblem] = useState<string>();

  function download() {
    setProblem(undefined);
    const subject = decodeURIComponent(location.pathname.split('/')[2] ?? '');
    const name = `${subject} ${title}`.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    downloadCsv(url, name.join('-')).catch((error) => setProblem(error.message));
  }

  return (
    <button
      type="button"
      class="quiet"
      aria-label={`Download “${title}” as CSV`}
      title={problem ?? 'Download as CSV'}
      onClick={download}
    >
      <Icon name="download" />
      {problem ? <span role="alert">Failed</span> : 'CSV'}
    </button>
  );
}
