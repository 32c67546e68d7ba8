export interface Dot {
  key: string;
  label: string;
  x: number;
  y: number;
  /** In pixels. */
  radius: number;
  /** A colour of styles/tokens.css. */
  colour: string;
  /** Its label shows only while it or a neighbour is pointed at. */
  isMinor?: boolean;
  /** The view that a click opens. */
  to?: string;
}

/** A network that is laid out and styled, and that either renderer can draw. */
export interface Picture {
  dots: Dot[];
  edges: { source: string; target: string }[];
  /** Up to tens of thousands of dots, already about one unit apart. Their radius is the least that they are drawn with. */
  isCrowd?: boolean;
}

export interface Size {
  width: number;
  height: number;
}

const MARGIN_PX = { x: 56, y: 28 };
const GAP_PX = 12;
const SPREAD_ROUNDS = 80;
const MAX_UNIT_PX = 30;

/** A dot's area follows its value. */
export function radiusOf(value: number, largest: number, minPx: number, maxPx: number): number {
  return minPx + (maxPx - minPx) * Math.sqrt(largest > 0 ? value / largest : 0);
}

/** The dots in pixels of a frame, which they fill without covering one another. */
export function fitted(dots: Dot[], { width, height }: Size): Dot[] {
  const scale = Math.min(1, Math.sqrt(width / 700));
  const across = spreadOver(
    dots.map(({ x }) => x),
    MARGIN_PX.x * scale,
    width,
  );
  const down = spreadOver(
    dots.map(({ y }) => y),
    MARGIN_PX.y,
    height,
  );
  const placed = dots.map((dot, at) => ({ ...dot, x: across[at], y: down[at], radius: dot.radius * scale }));
  for (let round = 0; round < SPREAD_ROUNDS; round++) {
    for (const [at, dot] of placed.entries()) {
      for (let other = 0; other < at; other++) pushApart(dot, placed[other]);
      dot.x = Math.min(width - dot.radius, Math.max(dot.radius, dot.x));
      dot.y = Math.min(height - dot.radius, Math.max(dot.radius, dot.y));
    }
  }
  return placed;
}

/** A crowd in pixels of a frame. It keeps its shape, turned on its side if that draws it larger. */
export function scaled(dots: Dot[], { width, height }: Size): Dot[] {
  let [across, down] = (['x', 'y'] as const).map((axis) => {
    const least = dots.reduce((most, dot) => Math.min(most, dot[axis]), Number.POSITIVE_INFINITY);
    const length = dots.reduce((most, dot) => Math.max(most, dot[axis] - least), 0);
    return { axis, middle: least + length / 2, length: length + 2 };
  });
  if (across.length > down.length !== width > height) [across, down] = [down, across];
  const unitPx = Math.min(MAX_UNIT_PX, (width - GAP_PX) / across.length, (height - GAP_PX) / down.length);
  return dots.map((dot) => ({
    ...dot,
    x: width / 2 + unitPx * (dot[across.axis] - across.middle),
    y: height / 2 + unitPx * (dot[down.axis] - down.middle),
    radius: Math.max(dot.radius, Math.min(0.5 * unitPx, 0.3 * unitPx + 0.6)),
  }));
}

/** Half by position and half by order, so that one far island cannot squeeze the rest into a corner. */
function spreadOver(positions: number[], margin: number, length: number): number[] {
  const sorted = positions.toSorted((a, b) => a - b);
  const extent = sorted[sorted.length - 1] - sorted[0];
  return positions.map((position) => {
    const byOrder = sorted.indexOf(position) / (sorted.length - 1);
    const share = extent > 0 ? ((position - sorted[0]) / extent + byOrder) / 2 : 0.5;
    return margin + share * (length - 2 * margin);
  });
}

function pushApart(a: Dot, b: Dot): void {
  const overlap = a.radius + b.radius + GAP_PX - Math.hypot(a.x - b.x, a.y - b.y);
  if (overlap <= 0) return;
  const angle = Math.atan2(a.y - b.y, a.x - b.x);
  const [dx, dy] = [(Math.cos(angle) * overlap) / 2, (Math.sin(angle) * overlap) / 2];
  Object.assign(a, { x: a.x + dx, y: a.y + dy });
  Object.assign(b, { x: b.x - dx, y: b.y - dy });
}
