import { navigate, withFilter } from '../../lib/router.ts';
import { boxOf, LABEL_PX, placeLabels, type Side } from './labels.ts';
import type { Dot, Picture, Size } from './picture.ts';

const ANCHORS = { right: 'start', left: 'end', above: 'middle', below: 'middle' } as const;

export function SvgNetwork({ scene, description }: { scene: Picture & Size; description: string }) {
  const { dots, edges, width, height, isCrowd } = scene;
  const points = new Map(dots.map(({ key, x, y }) => [key, `${x} ${y}`]));
  const sides = placeLabels(dots, scene);
  // A crowd's small dots are one path for each colour, as an element for each would take seconds.
  const isPlain = ({ isMinor }: Dot) => isCrowd && isMinor;
  const plain = Map.groupBy(dots.filter(isPlain), ({ colour }) => colour);
  return (
    <svg width={width} height={height} role="img" aria-label={description}>
      <path
        stroke-width={isCrowd ? 0.3 : 1}
        d={edges.map(({ source, target }) => `M${points.get(source)}L${points.get(target)}`).join('')}
      />
      {Array.from(plain, ([colour, group]) => (
        <path key={colour} stroke-width={0} fill={`var(--${colour})`} d={group.map(circlePath).join('')} />
      ))}
      {dots
        .filter((dot) => !isPlain(dot))
        .map(({ key, label, x, y, radius, colour, to }) => (
          <a key={key} href={to && withFilter(to)} tabIndex={-1} onClick={(event) => open(event, to)}>
            <circle cx={x} cy={y} r={radius} fill={`var(--${colour})`} />
            <title>{label}</title>
          </a>
        ))}
      {dots.map((dot) => showLabel(dot, sides.get(dot.key)))}
    </svg>
  );
}

function circlePath({ x, y, radius }: Dot): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 1 0 0.01`;
}

function open(event: Event, to?: string): void {
  event.preventDefault();
  if (to) navigate(to);
}

function showLabel(dot: Dot, side?: Side) {
  if (!side) return null;
  const [left, top, right] = boxOf(dot, side);
  const x = side === 'right' ? left : side === 'left' ? right : dot.x;
  return (
    <text key={dot.key} x={x} y={top + LABEL_PX - 1} text-anchor={ANCHORS[side]} font-size={LABEL_PX}>
      {dot.label}
    </text>
  );
}
