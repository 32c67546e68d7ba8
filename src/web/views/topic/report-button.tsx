import { useState } from 'preact/hooks';
import { apiUrl, download } from '../../api/client.ts';
import { Icon } from '../../components/icon.tsx';
import { path } from '../../lib/addresses.ts';
import { useTopicSettings } from './settings.ts';

/** Saves the topic's report, with the view's filter and settings. */
export function ReportButton({ tag, onProblem }: { tag: string; onProblem(error?: Error): void }) {
  const { leaders, links } = useTopicSettings(tag);
  const [isBusy, setBusy] = useState(false);

  function save() {
    if (isBusy) return;
    setBusy(true);
    onProblem(undefined);
    download(
      apiUrl(path`/topics/${tag}/report`, { ...leaders, ...links, limit: undefined }),
      'report',
      'html',
    )
      .catch(onProblem)
      .finally(() => setBusy(false));
  }

  return (
    <button type="button" title="One file that opens offline and prints" onClick={save}>
      <Icon name="download" />
      {isBusy ? 'Writing…' : 'Report'}
    </button>
  );
}
