import type { Dot, Size } from './picture.ts';

export type Side = 'right' | 'left' | 'above' | 'below';
type Box = [left: number, top: number, right: number, bottom: number];

export const LABEL_PX = 12;
export const LABEL_GAP_PX = 4;
const SIDES: Side[] = ['right', 'left', 'above', 'below'];
/** A label may lie over a dot smaller than this when it has nowhere else to go. */
const SMALL_DOT_PX = 6;

const ruler = document.createElement('canvas').getContext('2d');

/** Where each label fits, larger dots first. A label that would cover another is left out. */
export function placeLabels(dots: Dot[], { width, height }: Size, withMinor = false): Map<string, Side> {
  if (ruler) ruler.font = `${LABEL_PX}px ${getComputedStyle(document.body).fontFamily}`;
  const sides = new Map<string, Side>();
  const labels: Box[] = [];
  const isFree = (box: Box, obstacles: Dot[]) =>
    box[0] >= 0 &&
    box[1] >= 0 &&
    box[2] <= width &&
    box[3] <= height &&
    !labels.some((other) => overlap(box, other)) &&
    !obstacles.some(({ x, y, radius }) => overlap(box, [x - radius, y - radius, x + radius, y + radius]));

  for (const dot of dots.toSorted((a, b) => b.radius - a.radius)) {
    if (dot.isMinor && !withMinor) continue;
    const sideClearOf = (obstacles: Dot[]) => SIDES.find((side) => isFree(boxOf(dot, side), obstacles));
    const side =
      sideClearOf(dots) ??
      (dot.radius > SMALL_DOT_PX
        ? sideClearOf(dots.filter(({ radius }) => radius >= dot.radius))
        : undefined);
    if (!side) continue;
    sides.set(dot.key, side);
    labels.push(boxOf(dot, side));
  }
  return sides;
}

export function boxOf({ x, y, radius, label }: Dot, side: Side): Box {
  const [width, height] = [ruler?.measureText(label).width ?? LABEL_PX * label.length, LABEL_PX + 2];
  const distance = radius + LABEL_GAP_PX;
  const left = side === 'right' ? x + distance : side === 'left' ? x - distance - width : x - width / 2;
  const top = side === 'below' ? y + distance : side === 'above' ? y - distance - height : y - height / 2;
  return [left, top, left + width, top + height];
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}
