import type { CascadeReport } from '../../../analyses/cascades/schemas.ts';
import { stepFor } from '../../../analyses/posts/steps.ts';
import { counted, formatDuration } from '../../../output/display.ts';
import { ColumnChart } from '../../components/column-chart.tsx';
import { Panel } from '../../components/panel.tsx';

export function GrowthPanel({ report: { results } }: { report: CascadeReport }) {
  const times = results
    .flatMap(({ parent, createdAt }) => (parent && createdAt ? Date.parse(createdAt) : []))
    .sort((a, b) => a - b);
  if (times.length < 2) return null;
  const { stepMs } = stepFor(times[times.length - 1] - times[0]);
  const steps = Map.groupBy(times, (ms) => Math.floor(ms / stepMs));
  const first = Math.floor(times[0] / stepMs);
  const timed = Array.from({ length: Math.floor(times[times.length - 1] / stepMs) - first + 1 }, (_, at) => ({
    start: new Date((first + at) * stepMs),
    end: new Date((first + at + 1) * stepMs),
    count: steps.get(first + at)?.length ?? 0,
  }));
  return (
    <Panel title="Reposts over time" hint={`A column is ${formatDuration(stepMs)}.`}>
      <ColumnChart columns={{ timed }} description={`${counted(times.length, 'repost')} over time`} />
    </Panel>
  );
}
