import { useMemo } from 'preact/hooks';
import type { CascadeReport } from '../../../analyses/cascades/schemas.ts';
import { formatMinute, formatShare, nameOf } from '../../../output/display.ts';
import { Legend } from '../../components/legend.tsx';
import { Link } from '../../components/link.tsx';
import { userAddress } from '../../lib/addresses.ts';
import { useWidth } from '../../lib/use-width.ts';
import { layOutTree } from '../discussion/tree-layout.ts';

export const MAX_DRAWN = 2000;
/** Past this many, lines get thinner, or they would merge. */
const FULL_LINES = 150;

const SOURCES = {
  recorded: { name: 'named by the network', colour: 'series-3' },
  inferred: { name: 'inferred from a follow', colour: 'series-1' },
  unknown: { name: 'unknown, so put under the post', colour: 'series-rest' },
};

export function CascadeTree({ report }: { report: CascadeReport }) {
  const [frame, width] = useWidth();
  const results = useMemo(() => report.results.slice(0, MAX_DRAWN), [report]);
  const { points, height, radius } = useMemo(() => layOutTree({ results }, width), [results, width]);
  const at = (id: string) => `${points.get(id)?.x} ${points.get(id)?.y}`;
  const legend = Object.entries(SOURCES).flatMap(([source, { name, colour }]) => {
    const share = report.sources[source as keyof typeof SOURCES];
    return share > 0 ? { name: `${formatShare(share)} of sources ${name}`, colour } : [];
  });
  return (
    <>
      <div ref={frame} class="network cascade">
        {width > 0 && (
          <svg width={width} height={height} role="img" aria-label="Who passed the post to whom">
            <path
              stroke-width={Math.min(1, FULL_LINES / results.length)}
              d={results
                .map(({ id, parent }) => (parent && points.has(parent) ? `M${at(parent)}L${at(id)}` : ''))
                .join('')}
            />
            {results.map(({ id, author, source, createdAt }) => {
              const dot = (
                <circle
                  key={id}
                  cx={points.get(id)?.x}
                  cy={points.get(id)?.y}
                  r={source ? radius : radius + 3}
                  fill={`var(--${source ? SOURCES[source].colour : 'series-2'})`}
                >
                  <title>
                    {[nameOf(author), createdAt && formatMinute(createdAt)].filter(Boolean).join(', ')}
                  </title>
                </circle>
              );
              return author ? (
                <Link key={id} to={userAddress(author)} tabindex={-1}>
                  {dot}
                </Link>
              ) : (
                dot
              );
            })}
          </svg>
        )}
      </div>
      <Legend entries={[{ name: 'The post', colour: 'series-2' }, ...legend]} />
    </>
  );
}
