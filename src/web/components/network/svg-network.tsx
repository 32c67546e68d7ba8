import { navigate } from '../../lib/router.ts';
import { boxOf, LABEL_PX, placeLabels, type Side } from './labels.ts';
import type { Dot, Picture, Size } from './picture.ts';

const ANCHORS = { right: 'start', left: 'end', above: 'middle', below: 'middle' } as const;

export function SvgNetwork({ scene, description }: { scene: Picture & Size; description: string }) {
  const { dots, edges, width, height } = scene;
  const points = new Map(dots.map(({ key, x, y }) => [key, `${x} ${y}`]));
  const sides = placeLabels(dots, scene);
  return (
    <svg width={width} height={height} role="img" aria-label={description}>
      <path d={edges.map(({ source, target }) => `M${points.get(source)}L${points.get(target)}`).join('')} />
      {dots.map(({ key, label, x, y, radius, colour, to }) => (
        <a key={key} href={to} tabIndex={-1} onClick={(event) => open(event, to)}>
          <circle cx={x} cy={y} r={radius} fill={`var(--${colour})`} />
          <title>{label}</title>
        </a>
      ))}
      {dots.map((dot) => showLabel(dot, sides.get(dot.key)))}
    </svg>
  );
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
