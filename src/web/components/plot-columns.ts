import { barY, gridY, plot, rectY, ruleY, text } from '@observablehq/plot';
import { formatCount, formatMinute } from '../../output/display.ts';

export type Columns =
  { named: { name: string; count: number }[] } | { timed: { start: Date; end: Date; count: number }[] };

const FRAME = { height: 200, marginTop: 20, style: { fontFamily: 'inherit', fontSize: '12px' } };
const COLUMN = { y: 'count', fill: 'var(--series-1)', ry2: 2 };

export function plotColumns(columns: Columns, width: number): Element {
  if ('named' in columns) {
    const label = { x: 'name', y: 'count', dy: -9, fill: 'var(--ink)' };
    return plot({
      ...FRAME,
      width,
      x: { label: null, tickSize: 0, padding: 0.35, domain: columns.named.map(({ name }) => name) },
      y: { axis: null },
      marks: [
        barY(columns.named, { ...COLUMN, x: 'name' }),
        text(columns.named, { ...label, text: ({ count }) => formatCount(count) }),
        ruleY([0], { stroke: 'var(--line-strong)' }),
      ],
    });
  }
  const title = ({ start, count }: { start: Date; count: number }) =>
    `${formatCount(count)} from ${formatMinute(start.toISOString())}`;
  return plot({
    ...FRAME,
    width,
    marginBottom: 36,
    x: { type: 'utc', label: null, ticks: Math.floor(width / 100) },
    y: { label: null, ticks: 4, tickSize: 0, tickFormat: (count) => (count % 1 ? '' : formatCount(count)) },
    marks: [
      gridY({ ticks: 4, stroke: 'var(--line)', strokeOpacity: 1 }),
      rectY(columns.timed, { ...COLUMN, x1: 'start', x2: 'end', insetLeft: 1, insetRight: 1, title }),
      ruleY([0], { stroke: 'var(--line-strong)' }),
    ],
  });
}
