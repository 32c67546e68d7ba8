import { useEffect, useState } from 'preact/hooks';
import { useWidth } from '../lib/use-width.ts';
import type { Columns } from './plot-columns.ts';

/** Observable Plot is large, so it is fetched when the first chart is shown. */
export function ColumnChart({ columns, description }: { columns: Columns; description: string }) {
  const [holder, width] = useWidth();
  const [plotter, setPlotter] = useState<typeof import('./plot-columns.ts')>();
  useEffect(() => void import('./plot-columns.ts').then(setPlotter), []);
  useEffect(() => {
    if (plotter && width > 0) holder.current?.replaceChildren(plotter.plotColumns(columns, width));
  }, [plotter, holder, columns, width]);
  return <div ref={holder} class="chart" role="img" aria-label={description} />;
}
