import { barY, gridY, type Plot, plot, rectY, ruleY, text } from '@observablehq/plot';
import { formatCount, formatMinute } from '../../output/display.ts';

/** `more` is stacked on `count`, in a fainter colour. */
export type TimedColumn = { start: Date; end: Date; count: number; more?: number; title?: string };
export type Columns = { named: { name: string; count: number }[] } | { timed: TimedColumn[] };

const FRAME = { height: 200, marginTop: 20, style: { fontFamily: 'inherit', fontSize: '12px' } };
const COLUMN = { y: 'count', fill: 'var(--series-1)', ry2: 2 };
const DIGIT_PX = 7.5;

export function plotColumns(columns: Columns, width: number): Element & Plot {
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
  const { timed } = columns;
  const total = ({ count, more = 0 }: TimedColumn) => count + more;
  const title = (column: TimedColumn) =>
    `${column.title ?? formatCount(column.count)} from ${formatMinute(column.start.toISOString())}`;
  const peak = Math.max(1, ...timed.map(total));
  const span = { x1: 'start', x2: 'end', insetRight: width / timed.length > 5 ? 1 : 0, title };
  return plot({
    ...FRAME,
    width,
    marginBottom: 36,
    marginLeft: 12 + DIGIT_PX * formatCount(peak).length,
    x: { type: 'utc', label: null, ticks: Math.floor(width / 100) },
    y: {
      label: null,
      domain: [0, peak],
      ticks: 4,
      tickSize: 0,
      tickFormat: (count) => (count % 1 ? '' : formatCount(count)),
    },
    marks: [
      gridY({ ticks: 4, stroke: 'var(--line)', strokeOpacity: 1 }),
      rectY(timed, { ...span, y1: 'count', y2: total, fill: 'var(--series-rest)' }),
      rectY(timed, { ...span, y1: 0, y2: 'count', fill: COLUMN.fill }),
      ruleY([0], { stroke: 'var(--line-strong)' }),
    ],
  });
}
