import type { Scale } from '@observablehq/plot';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useWidth } from '../lib/use-width.ts';
import type { Columns } from './plot-columns.ts';

/** A shorter move is a click. */
const MIN_DRAG_PX = 5;

interface Props {
  columns: Columns;
  description: string;
  /** Lets the reader drag across timed columns, and is told the time that those touched cover. */
  onPick?(since: Date, until: Date): void;
}

/** Observable Plot is large, so it is fetched when the first chart is shown. */
export function ColumnChart({ columns, description, onPick }: Props) {
  const [holder, width] = useWidth();
  const [plotter, setPlotter] = useState<typeof import('./plot-columns.ts')>();
  const [drag, setDrag] = useState<[from: number, to: number]>();
  const scale = useRef<Scale | undefined>(undefined);
  useEffect(() => void import('./plot-columns.ts').then(setPlotter), []);
  useEffect(() => {
    if (!plotter || width === 0) return;
    const chart = plotter.plotColumns(columns, width);
    scale.current = chart.scale('x');
    holder.current?.replaceChildren(chart);
  }, [plotter, holder, columns, width]);

  const xOf = ({ clientX }: PointerEvent) =>
    Math.max(0, Math.min(width, clientX - (holder.current?.getBoundingClientRect().left ?? 0)));

  function begin(event: PointerEvent) {
    if (!onPick || event.button !== 0) return;
    holder.current?.setPointerCapture(event.pointerId);
    setDrag([xOf(event), xOf(event)]);
  }

  function end(event: PointerEvent) {
    setDrag(undefined);
    if (!drag || !('timed' in columns) || Math.abs(xOf(event) - drag[0]) < MIN_DRAG_PX) return;
    const [from, to] = [drag[0], xOf(event)].sort((a, b) => a - b).map((x) => scale.current?.invert?.(x));
    const touched = columns.timed.filter(({ start, end }) => end > from && start < to);
    if (touched.length > 0) onPick?.(touched[0].start, touched[touched.length - 1].end);
  }

  return (
    <div class="chart" data-picks={onPick !== undefined}>
      <div
        ref={holder}
        role="img"
        aria-label={description}
        onPointerDown={begin}
        onPointerMove={(event) => drag && setDrag([drag[0], xOf(event)])}
        onPointerUp={end}
        onPointerCancel={() => setDrag(undefined)}
      />
      {drag && (
        <div
          class="picked"
          style={{ left: `${Math.min(...drag)}px`, width: `${Math.abs(drag[1] - drag[0])}px` }}
        />
      )}
    </div>
  );
}
