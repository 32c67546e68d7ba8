import { Legend } from './legend.tsx';
import { RankingRow, type Row } from './ranking-row.tsx';

interface Props {
  rows: Row[];
  format(value: number): string;
}

/** Rows with bars on one scale. Bars of several parts get a legend. */
export function Ranking({ rows, format }: Props) {
  const max = Math.max(...rows.map(({ value }) => value));
  return (
    <div class="ranking">
      {rows[0].parts && <Legend entries={rows[0].parts} />}
      <ol>
        {rows.map((row, at) => (
          <RankingRow key={row.key} row={row} rank={at + 1} max={max} format={format} />
        ))}
      </ol>
    </div>
  );
}
