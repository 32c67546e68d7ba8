import type { StreamStatus } from '../../../live/schemas.ts';
import { counted, formatMinute } from '../../../output/display.ts';
import { describeGap } from '../../../output/phrases.ts';
import { Panel } from '../../components/panel.tsx';
import { Warnings } from '../../components/warnings.tsx';

const SHOWN_GAPS = 3;
const STATES: Record<string, string> = {
  waiting: 'waiting for Neo4j',
  elsewhere: 'run by another process',
};

export function StreamsPanel({ streams }: { streams: StreamStatus[] }) {
  if (streams.length === 0) {
    return (
      <p class="hint">
        No stream is running, so these are the trends of the stored posts. <code>swaygraph stream</code>{' '}
        brings live ones.
      </p>
    );
  }
  return (
    <Panel title="Streams">
      <ul class="rows">
        {streams.map(({ source, state, posts, lastBatchAt, problem, gaps }) => (
          <li key={source} class="stream">
            <p>
              <strong>{source}</strong> is {STATES[state] ?? state}
            </p>
            <small>
              {counted(posts, 'post')}
              {lastBatchAt && `, the last at ${formatMinute(lastBatchAt)}`}
              {gaps.length > 0 && `, ${counted(gaps.length, 'gap')}`}
            </small>
            <Warnings
              warnings={[...(problem ? [problem] : []), ...gaps.slice(-SHOWN_GAPS).map(describeGap)]}
            />
          </li>
        ))}
      </ul>
    </Panel>
  );
}
